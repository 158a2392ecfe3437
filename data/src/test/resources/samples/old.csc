<?xml version="1.0" encoding="UTF-8"?>
<simconf>
  <simulation>
    <radiomedium>
      se.sics.cooja.radiomediums.DirectedGraphMedium
      <edge><source>1</source><dest>DGRMDestinationRadio<radio>2</radio><ratio>0.5</ratio><channel>-1</channel></dest></edge>
      <edge><source>2</source><dest>DGRMDestinationRadio<radio>1</radio><ratio>0.5</ratio></dest></edge>
      <edge><src>Sky 2</src><dest>Sky 3</dest><ratio>0.25</ratio></edge>
      <edge><source>3</source><dest>DGRMDestinationRadio<radio>2</radio><ratio>0.25</ratio></dest></edge>
    </radiomedium>
    <motetype>org.contikios.cooja.mspmote.SkyMoteType<commands>touch ran</commands></motetype>
    <mote>
      <interface_config>org.contikios.cooja.interfaces.Position<x>2.5</x><y>-3</y></interface_config>
      <interface_config>org.contikios.cooja.mspmote.interfaces.MspMoteID<id>1</id></interface_config>
    </mote>
    <mote>
      <interface_config>org.contikios.cooja.mspmote.interfaces.MspMoteID<id>2</id></interface_config>
      <interface_config>org.contikios.cooja.interfaces.Position<x>40</x><y>5</y></interface_config>
    </mote>
    <mote>
      <interface_config>org.contikios.cooja.interfaces.Position<x>0</x><y>12</y></interface_config>
      <interface_config>org.contikios.cooja.mspmote.interfaces.MspMoteID<id>3</id></interface_config>
    </mote>
  </simulation>
  <plugin>TimeLine<plugin_config><mote>0</mote><script>log.testOK();</script></plugin_config></plugin>
</simconf>
