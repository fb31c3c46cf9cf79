package org.knime.core.data.time.duration;

import java.time.Duration;
import org.knime.core.data.DataValue;

public interface DurationValue extends DataValue {

    Duration getDuration();
}
