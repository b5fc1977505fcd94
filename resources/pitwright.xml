<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pitwright">
    <comment>Pitwright project</comment>
    <sub-class-of type="application/json"/>
    <icon name="pitwright"/>
    <glob pattern="*.pitwright"/>
  </mime-type>
</mime-info>
