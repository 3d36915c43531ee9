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

  <artifactId>xmlgraft-xpath</artifactId>
  <name>xmlgraft XPath</name>
  <description>XPath 1.0 on trees of any model.</description>

  <dependencies>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jaxen</groupId>
      <artifactId>jaxen</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <!-- The API check has nothing to compare with until a release has this module. -->
      <id>unreleased</id>
      <activation>
        <file>
          <missing>${baseline}/xmlgraft-xpath.jar</missing>
        </file>
      </activation>
      <properties>
        <japicmp.skip>true</japicmp.skip>
      </properties>
    </profile>
  </profiles>
</project>
