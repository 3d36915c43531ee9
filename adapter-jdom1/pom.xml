<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.xmlgraft</groupId>
    <artifactId>xmlgraft-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>xmlgraft-adapter-jdom1</artifactId>
  <name>xmlgraft for JDOM 1</name>
  <description>Builds and walks JDOM 1 trees.</description>

  <dependencies>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jdom</groupId>
      <artifactId>jdom</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- The API check has nothing to compare with until a release has this module. -->
      <id>unreleased</id>
      <activation>
        <file>
          <missing>${baseline}/xmlgraft-adapter-jdom1.jar</missing>
        </file>
      </activation>
      <properties>
        <japicmp.skip>true</japicmp.skip>
      </properties>
    </profile>
  </profiles>
</project>
