<simconf version="2023090101">
  <simulation>
    <radiomedium>
      org.contikios.cooja.radiomediums.UDGM
      <transmitting_range>40.0</transmitting_range>
      <success_ratio_tx>0.5</success_ratio_tx>
      <success_ratio_rx>0.2</success_ratio_rx>
    </radiomedium>
    <motetype>
      org.contikios.cooja.contikimote.ContikiMoteType
      <mote>
        <interface_config>Position<pos x="2.5" y="-3"/></interface_config>
        <interface_config>ContikiMoteID<id>1</id></interface_config>
      </mote>
    </motetype>
    <motetype>
      <mote><interface_config><pos y="5" x="40"/></interface_config><interface_config><id>2</id></interface_config></mote>
      <mote><interface_config><pos x="0" y="12"/></interface_config><interface_config><id>3</id></interface_config></mote>
    </motetype>
  </simulation>
  <plugin><plugin_config><mote>1</mote></plugin_config></plugin>
</simconf>
