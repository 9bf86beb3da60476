package org.superpose.app;

import java.time.Duration;
import org.superpose.api.Numbers;
import org.superpose.api.text.Durations;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values as people type them. */
final class Converters {
    private Converters() {}

    /** Reads 200000, 200,000, 200_000 or 2e5. */
    static final class Count implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            String plain = text.matches("\\d{1,3}([,_]\\d{3})+") ? text.replaceAll("[,_]", "") : text;
            double count = Numbers.parse(plain).orElse(Double.NaN);
            if (!(count >= 1 && count <= 1e18 && count == Math.rint(count))) {
                throw new TypeConversionException("it must be a whole number from 1 to 1e18, not '" + text + "'");
            }
            return (long) count;
        }
    }

    /** Reads 500ms, 10s, 2m or 1.5h. */
    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Durations.parse(text)
                    .orElseThrow(() -> new TypeConversionException(
                            "it must be a time above 0, such as 500ms, 10s, 2m or 1.5h, not '" + text + "'"));
        }
    }
}
