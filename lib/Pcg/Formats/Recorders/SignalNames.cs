using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>What a signal's name says that it is.</summary>
internal enum NamedAs
{
    Unknown,
    HeartSound,

    /// <summary>Such as an ECG, which is never taken for a heart sound.</summary>
    OtherSignal,

    /// <summary>Such as V1 or states. Alone in a file, a heart sound might have that name too.</summary>
    LikelyOther,
}

/// <summary>The names that recorders and people give signals.</summary>
internal static partial class SignalNames
{
    private static readonly HashSet<string> SoundWords = Words.Set("mic microphone audio sound sounds hs");

    private static readonly HashSet<string> OtherWords = Words.Set(
        """
        ecg ekg eeg eog emg ppg pleth pulse carotid abp bp pressure resp respiration spo sao
        acc accel accelerometer scg eda gsr temperature
        """
    );

    private static readonly HashSet<string> LikelyOtherWords = Words.Set(
        """
        time timestamp state states label labels annotation annotations marker markers trigger event events
        lead envelope mask seq lung breath snore ambient noise
        """
    );

    public static NamedAs KindOf(string? name)
    {
        string[] words = Words.Of(name ?? "");
        string joined = string.Concat(words);

        // In "ecg_pcg.ecg", the field says more than its struct.
        if (name?.Split('.') is [_, .., var field] && KindOf(field) is var ofField and not NamedAs.Unknown)
            return ofField;

        bool isHeart = HeartSound().IsMatch(joined);
        bool isOther = words.Any(OtherWords.Contains) || joined.Contains("ecg", StringComparison.Ordinal);
        if (isHeart && isOther)
            return NamedAs.Unknown;
        if (isOther)
            return NamedAs.OtherSignal;
        if (words.Any(LikelyOtherWords.Contains) || Lead().IsMatch(joined))
            return NamedAs.LikelyOther;
        return isHeart || words.Any(SoundWords.Contains) ? NamedAs.HeartSound : NamedAs.Unknown;
    }

    [GeneratedRegex("pcg|phono|heartsound|hearttone|steth")]
    private static partial Regex HeartSound();

    /// <summary>The leads of an ECG.</summary>
    [GeneratedRegex("^((ml)?i{1,3}|av[rlf]|v[1-6])$")]
    private static partial Regex Lead();
}
