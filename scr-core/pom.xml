<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>scr</groupId>
    <artifactId>scr-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>scr-core</artifactId>
  <description>Composes models from plugins and fits them: the library that programs embed.</description>

  <properties>
    <javadoc.skip>false</javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-api</artifactId>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
    <!-- Core compiles against none of these. They come with it because scr-core 0.1.0 did their jobs. -->
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-studies</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-formulas</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-starters</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-forecast</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-compare</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-summaries</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-traits</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-field-data</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-habitat</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-priors</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
