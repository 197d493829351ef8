<?xml version="1.0" encoding="utf-8"?>
<language>
  <area alias="urlTracker">
    <key alias="name">URL-sporing</key>
    <key alias="redirects">Omdirigeringer</key>
    <key alias="hits">Omdirigerede besøg</key>
    <key alias="missing">Manglende sider</key>
    <key alias="busiest">Mest brugte omdirigeringer</key>
    <key alias="from">Gammel adresse</key>
    <key alias="to">Fører til</key>
    <key alias="kind">Type</key>
    <key alias="visits">Besøg</key>
    <key alias="actions">Handlinger</key>
    <key alias="permanent">Permanent</key>
    <key alias="temporary">Midlertidig</key>
    <key alias="search">Søg i omdirigeringer</key>
    <key alias="pages">Sider med omdirigeringer</key>
    <key alias="none">Der er ingen omdirigeringer at vise.</key>
    <key alias="create">Ny omdirigering</key>
    <key alias="edit">Rediger</key>
    <key alias="editOne">Rediger %0%</key>
    <key alias="delete">Slet</key>
    <key alias="deleteOne">Slet %0%</key>
    <key alias="deleteWarning">Besøgende på %0% vil få en 404.</key>
    <key alias="deleted">%0% blev slettet.</key>
    <key alias="saved">%0% blev gemt.</key>
    <key alias="choose">Vælg en side</key>
    <key alias="save">Gem</key>
    <key alias="cancel">Annuller</key>
    <key alias="retry">Prøv igen</key>
    <key alias="loading">Indlæser</key>
    <key alias="redirect">Omdiriger</key>
    <key alias="redirectOne">Omdiriger %0%</key>
    <key alias="missingIntro">Besøgende bad om disse adresser og fik en 404.</key>
    <key alias="noneMissing">Ingen besøgende har mødt en 404.</key>
    <key alias="inbound">Omdirigeringer til %0%</key>
    <key alias="slug">Kort adresse</key>
    <key alias="badSlug">Brug kun små bogstaver, tal og bindestreger.</key>
    <key alias="byPage">Besøg pr. side</key>
    <key alias="ignored">Ignorerede adresser</key>
    <key alias="ignoredIntro">En 404 på en af disse tæller ikke som en manglende side.</key>
    <key alias="ignore">Ignorer en adresse</key>
    <key alias="pattern">Adresse, med * for vilkårlig tekst</key>
    <key alias="settingsSaved">Indstillingerne blev gemt.</key>
  </area>
  <area alias="urlTrackerTabs">
    <key alias="overview">Oversigt</key>
    <key alias="redirects">Omdirigeringer</key>
    <key alias="recommendations">Anbefalinger</key>
    <key alias="insights">Indsigt</key>
    <key alias="settings">Indstillinger</key>
  </area>
  <area alias="urlTrackerTabLabels">
    <key alias="overview">Oversigt over omdirigeringer</key>
    <key alias="recommendations">Anbefalinger til nye omdirigeringer</key>
  </area>
</language>
