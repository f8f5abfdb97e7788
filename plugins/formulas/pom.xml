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

  <artifactId>scr-plugin-formulas</artifactId>
  <description>Formulas in R's notation, and the covariates of the sessions and the habitat.</description>

  <dependencies>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-api</artifactId>
    </dependency>
    <dependency>
      <groupId>scr</groupId>
      <artifactId>scr-support</artifactId>
    </dependency>
  </dependencies>
</project>
