<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netlife</groupId>
    <artifactId>netlife-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>netlife-examples</artifactId>
  <name>Netlife examples</name>

  <dependencies>
    <dependency>
      <groupId>org.netlife</groupId>
      <artifactId>org.netlife.dsl</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <includes>
          <include>*.net</include>
          <include>*.csv</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
