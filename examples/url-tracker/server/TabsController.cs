using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Api.Management.Controllers;
using Umbraco.Cms.Api.Management.Routing;
using Umbraco.Cms.Web.Common.Authorization;

namespace UrlTracker;

/// <summary>Answers at /umbraco/management/api/v1/url-tracker, for users of the dashboard's section.</summary>
[VersionedApiBackOfficeRoute("url-tracker")]
[Authorize(Policy = AuthorizationPolicies.SectionAccessContent)]
public sealed class TabsController(TabCollection tabs) : ManagementApiControllerBase
{
    /// <summary>Lists the tabs, as <c>HttpTabService</c> reads them.</summary>
    [HttpGet("tabs")]
    public IActionResult Tabs() => Ok(new { Results = tabs.Select(tab => new { tab.Alias, tab.View }) });
}
