package org.knime.core.data.image;

import org.knime.core.data.DataCell;

public interface ImageContent {

    DataCell toImageCell();
}
