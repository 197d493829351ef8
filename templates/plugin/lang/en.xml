<?xml version="1.0" encoding="utf-8"?>
<language>
  <area alias="%area%">
    <key alias="name">%name%</key>
    <key alias="welcome">Welcome, %0%.</key>
    <key alias="ask">Ask the server</key>
  </area>
</language>
