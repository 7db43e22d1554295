<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>gostbench</name>
  <description>Measures bearings, bushings and flanges in the model, checks them by GOST standards, keeps the verdict up to date and prints the calculation. In English and Russian.</description>
  <version>1.0.0</version>
  <date>2026-12-24</date>
  <maintainer email="gostbench@example.org">gostbench</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/gostbench</url>
  <url type="readme">https://example.org/gostbench/README.md</url>
  <icon>icons/gostbench.svg</icon>
  <freecadmin>0.20.2</freecadmin>
  <pythonmin>3.10</pythonmin>
  <tag>GOST</tag>
  <tag>bearing</tag>
  <tag>flange</tag>
  <tag>calculation</tag>
  <content>
    <workbench>
      <name>gostbench</name>
      <classname>GostbenchWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/gostbench.svg</icon>
    </workbench>
  </content>
</package>
