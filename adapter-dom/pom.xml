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

  <artifactId>xmlgraft-adapter-dom</artifactId>
  <name>xmlgraft for DOM</name>
  <description>Builds and walks W3C DOM trees.</description>

  <dependencies>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
