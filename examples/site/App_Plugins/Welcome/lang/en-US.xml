<?xml version="1.0" encoding="utf-8"?>
<language alias="en_us" culture="en-US">
  <area alias="dashboardTabs">
    <key alias="welcome">Bakery</key>
  </area>
</language>
