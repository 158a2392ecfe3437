<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netlife</groupId>
    <artifactId>netlife-tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/tycho-parent</relativePath>
  </parent>
  <artifactId>netlife-updatesite</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Netlife update site</name>
</project>
