<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>scr</groupId>
    <artifactId>scr-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>scr-plugin-marginal</artifactId>
  <description>The likelihood with the animals integrated out: a sampler on it, and maximum likelihood.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-formats</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-samplers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-detection</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-basics</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-hazards</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-robust-design</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-plugin-splines</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
