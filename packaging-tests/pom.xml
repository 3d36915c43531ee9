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

  <artifactId>xmlgraft-packaging-tests</artifactId>
  <packaging>pom</packaging>
  <name>xmlgraft packaging tests</name>
  <description>Builds and runs small projects that get xmlgraft from a repository, as users do.</description>

  <properties>
    <xmlgraft.unpublished>true</xmlgraft.unpublished>
    <exec.version>3.6.4</exec.version>
    <skipTests>false</skipTests>
  </properties>

  <!-- What is put into the projects' repository. -->
  <dependencies>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <extraArtifacts>
            <extraArtifact>org.codehaus.mojo:exec-maven-plugin:${exec.version}:maven-plugin</extraArtifact>
            <!-- For the project oldest-libraries. -->
            <extraArtifact>org.jdom:jdom2:2.0.5</extraArtifact>
            <extraArtifact>com.io7m.xom:xom:1.2.10</extraArtifact>
            <extraArtifact>xerces:xercesImpl:2.12.2</extraArtifact>
            <extraArtifact>jaxen:jaxen:2.0.6</extraArtifact>
            <extraArtifact>dom4j:dom4j:1.6.1</extraArtifact>
          </extraArtifacts>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <pomExcludes>
            <pomExclude>parent/pom.xml</pomExclude>
          </pomExcludes>
          <goals>
            <goal>compiler:compile</goal>
            <goal>exec:exec</goal>
          </goals>
          <properties>
            <!-- Lets mvn -o copy from the outer build's repository. -->
            <aether.offline.protocols>file</aether.offline.protocols>
          </properties>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <failIfNoProjects>true</failIfNoProjects>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
