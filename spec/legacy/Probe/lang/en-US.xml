<language>
  <area alias="dashboardTabs">
    <key alias="first">First</key>
    <key alias="second">Second</key>
    <key alias="basics">Basics</key>
  </area>
  <area alias="probe">
    <key alias="greeting">Hello %0%, %0%</key>
    <key alias="orders">Orders</key>
    <key alias="empty"></key>
  </area>
</language>
