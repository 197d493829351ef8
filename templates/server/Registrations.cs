namespace UmbracoLitBridge.Preview;

/// <summary>Takes away what Umbraco has registered, where no setting turns it off.</summary>
internal static class Registrations
{
    /// <summary>Throws if Umbraco no longer registers it in this way, so that it never runs by accident.</summary>
    public static void RemoveImplementation<TImplementation>(this IServiceCollection services) => services.Remove(
        services.Single(service => !service.IsKeyedService && service.ImplementationType == typeof(TImplementation)));
}
