namespace Pcg;

/// <summary>A stethoscope as a Butterworth band-pass, run both ways so that the true times stay true.</summary>
/// <param name="LowHz">The lower edge.</param>
/// <param name="HighHz">The upper edge, which must be below half the rate.</param>
/// <param name="Order">How steeply it falls outside them.</param>
public sealed record DeviceResponse(double LowHz, double HighHz, int Order = 1)
{
    internal Signal Apply(Signal signal) => signal.BandPass(LowHz, HighHz, Order, zeroPhase: true);
}
