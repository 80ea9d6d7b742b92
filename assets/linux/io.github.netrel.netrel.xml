<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-netrel">
    <comment>Network design</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.netrel.netrel"/>
    <glob pattern="*.netrel"/>
  </mime-type>
</mime-info>
