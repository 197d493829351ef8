<?xml version="1.0" encoding="utf-8"?>
<language>
  <area alias="urlTracker">
    <key alias="name">URL Tracker</key>
    <key alias="redirects">Redirects</key>
    <key alias="hits">Visits redirected</key>
    <key alias="missing">Missing pages</key>
    <key alias="busiest">Busiest redirects</key>
    <key alias="from">Old address</key>
    <key alias="to">Goes to</key>
    <key alias="kind">Kind</key>
    <key alias="visits">Visits</key>
    <key alias="actions">Actions</key>
    <key alias="permanent">Permanent</key>
    <key alias="temporary">Temporary</key>
    <key alias="search">Search redirects</key>
    <key alias="pages">Pages of redirects</key>
    <key alias="none">There are no redirects to show.</key>
    <key alias="create">New redirect</key>
    <key alias="edit">Edit</key>
    <key alias="editOne">Edit %0%</key>
    <key alias="delete">Delete</key>
    <key alias="deleteOne">Delete %0%</key>
    <key alias="deleteWarning">Visitors to %0% will get a 404.</key>
    <key alias="deleted">%0% was deleted.</key>
    <key alias="saved">%0% was saved.</key>
    <key alias="choose">Choose a page</key>
    <key alias="save">Save</key>
    <key alias="cancel">Cancel</key>
    <key alias="retry">Try again</key>
    <key alias="loading">Loading</key>
    <key alias="redirect">Redirect</key>
    <key alias="redirectOne">Redirect %0%</key>
    <key alias="missingIntro">Visitors asked for these addresses, and got a 404.</key>
    <key alias="noneMissing">No visitor has met a 404.</key>
    <key alias="inbound">Redirects to %0%</key>
    <key alias="slug">Short address</key>
    <key alias="badSlug">Use only small letters, digits and dashes.</key>
    <key alias="byPage">Visits by page</key>
    <key alias="ignored">Ignored addresses</key>
    <key alias="ignoredIntro">A 404 for one of these is not counted as a missing page.</key>
    <key alias="ignore">Ignore an address</key>
    <key alias="pattern">Address, with * for any text</key>
    <key alias="settingsSaved">The settings were saved.</key>
  </area>
  <area alias="urlTrackerTabs">
    <key alias="overview">Overview</key>
    <key alias="redirects">Redirects</key>
    <key alias="recommendations">Recommendations</key>
    <key alias="insights">Insights</key>
    <key alias="settings">Settings</key>
  </area>
  <area alias="urlTrackerTabLabels">
    <key alias="overview">Overview of redirects</key>
    <key alias="recommendations">Recommendations for new redirects</key>
  </area>
</language>
