/** Quotes, lists, sorts and suggests the names of columns and groups. Exported to our own bundles only. */
@NullMarked
package org.august.core.naming;

import org.jspecify.annotations.NullMarked;
