<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netlife</groupId>
    <artifactId>netlife-tycho-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/tycho-parent</relativePath>
  </parent>
  <artifactId>org.netlife.dsl.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Netlife for Eclipse</name>

  <build>
    <resources>
      <resource>
        <directory>../docs</directory>
        <targetPath>org/netlife/dsl/ui/help</targetPath>
        <includes>
          <include>*.md</include>
        </includes>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- Tycho compiles with Eclipse's compiler. Error Prone needs javac, so that runs too. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <!-- Before packaging, as this goal takes its output for the artifact. -->
                <phase>prepare-package</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
