<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.xmlgraft</groupId>
    <artifactId>xmlgraft-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>xmlgraft-it-tests</artifactId>
  <name>xmlgraft integration tests</name>
  <description>The contract that every model keeps, and tests across models.</description>

  <properties>
    <xmlgraft.unpublished>true</xmlgraft.unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-adapter-dom</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-adapter-jdom2</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-adapter-xom</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-adapter-dom4j</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-adapter-axiom</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-assertions</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xmlgraft</groupId>
      <artifactId>xmlgraft-parser-aalto</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <version>4.0.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-anim</artifactId>
      <version>1.20</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ccil.cowan.tagsoup</groupId>
      <artifactId>tagsoup</artifactId>
      <version>1.2.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <excludedGroups>providers</excludedGroups>
        </configuration>
        <executions>
          <execution>
            <!-- These libraries make themselves the JVM's JAXP providers, and so would change the
                 native builders that other tests compare with. Only tests with the tag see them. -->
            <id>providers</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>providers</groups>
              <excludedGroups combine.self="override"/>
              <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
              <additionalClasspathDependencies>
                <additionalClasspathDependency>
                  <groupId>net.sf.saxon</groupId>
                  <artifactId>Saxon-HE</artifactId>
                  <version>13.1</version>
                </additionalClasspathDependency>
                <additionalClasspathDependency>
                  <groupId>xerces</groupId>
                  <artifactId>xercesImpl</artifactId>
                  <version>2.12.2</version>
                </additionalClasspathDependency>
                <additionalClasspathDependency>
                  <groupId>com.fasterxml.woodstox</groupId>
                  <artifactId>woodstox-core</artifactId>
                  <version>7.3.0</version>
                  <exclusions>
                    <!-- Aalto brings it. -->
                    <exclusion>
                      <groupId>org.codehaus.woodstox</groupId>
                      <artifactId>stax2-api</artifactId>
                    </exclusion>
                  </exclusions>
                </additionalClasspathDependency>
              </additionalClasspathDependencies>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Aalto reads whenever it is there, so these tests run again without it. -Dtest would
           replace the list, and so turns the second run off. -->
      <id>both-parsers</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>jdk-parser</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <reportNameSuffix>jdk-parser</reportNameSuffix>
                  <includes>
                    <include>*ContractTest</include>
                    <include>*Corpus*Test</include>
                    <include>*Conformance*Test</include>
                    <include>*Propert*Test</include>
                  </includes>
                  <classpathDependencyExcludes>
                    <exclude>org.xmlgraft:xmlgraft-parser-aalto</exclude>
                  </classpathDependencyExcludes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
