// Part of umbraco-lit-bridge's C# companion. Your choices.
#nullable enable
namespace UmbracoLitBridge.Companion;

internal static class Settings
{
    /// <summary>The folders in App_Plugins whose views get this project's server variables, content apps and integer ids.</summary>
    public static readonly string[] Plugins = [];

    /// <summary>
    /// If any are listed, a user needs one of these sections to call this project's controllers, such as "settings".
    /// Otherwise every backoffice user may, and so may API users. Hiding a dashboard protects nothing.
    /// </summary>
    public static readonly string[] Sections = [];
}
