namespace UrlTracker;

/// <summary>A tab of the dashboard. A <c>[Weight]</c> on the class gives its place, lightest first.</summary>
public interface ITab
{
    /// <summary>Names the tab in the address and in the language files.</summary>
    string Alias { get; }

    /// <summary>A custom element's tag, or the path of an AngularJS view.</summary>
    string View { get; }
}
