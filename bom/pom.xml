<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of JUnit and the rest would reach all who import it. -->
  <groupId>org.xmlgraft</groupId>
  <artifactId>xmlgraft-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>
  <name>xmlgraft bill of materials</name>
  <description>Keeps all xmlgraft modules at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-dom</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-jdom1</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-jdom2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-xom</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-dom4j</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-adapter-axiom</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-parser-aalto</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-xpath</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-assertions</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.xmlgraft</groupId>
        <artifactId>xmlgraft-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <!-- "mvn spotless:apply" must find the plugin in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
