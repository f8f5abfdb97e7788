<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>myplugin</groupId>
  <artifactId>my-plugin</artifactId>
  <version>0.1.0</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- A fixed date in the jar, so that the same sources build to the same bytes. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <scr.version>0.1.0</scr.version>
    <!-- The folder 'maven' of your copy of scr. Elsewhere, override it with -Dscr.repository=... -->
    <scr.repository>file://${env.SCR_HOME}/maven</scr.repository>
  </properties>

  <repositories>
    <repository>
      <id>scr</id>
      <url>${scr.repository}</url>
      <releases>
        <checksumPolicy>ignore</checksumPolicy>
      </releases>
    </repository>
  </repositories>

  <dependencies>
    <!-- scr supplies the API. A dependency in the default scope is bundled into your jar. -->
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-api</artifactId>
      <version>${scr.version}</version>
      <scope>provided</scope>
    </dependency>

    <!-- The test kit, and the plugins that the tests' models use. -->
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-testkit</artifactId>
      <version>${scr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-basics</artifactId>
      <version>${scr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-detection</artifactId>
      <version>${scr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-formats</artifactId>
      <version>${scr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-samplers</artifactId>
      <version>${scr.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -Dguice_bytecode_gen_option=DISABLED</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifestEntries>
              <Scr-Plugin-Id>${project.artifactId}</Scr-Plugin-Id>
              <Scr-Plugin-Version>${project.version}</Scr-Plugin-Version>
              <Scr-Api-Range>[0.1,1)</Scr-Api-Range>
              <Multi-Release>true</Multi-Release>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
