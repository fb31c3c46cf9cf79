package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {

    default boolean isExclusive() {
        throw new UnsupportedOperationException();
    }

    abstract class MaxValidation implements NumberInputWidgetValidation {

        public MaxValidation() {}

        protected abstract double getMax();
    }

    abstract class MinValidation implements NumberInputWidgetValidation {

        public MinValidation() {}

        protected abstract double getMin();

        public static final class IsNonNegativeValidation extends MinValidation {

            private IsNonNegativeValidation() {}

            @Override
            public native double getMin();
        }

        public static final class IsPositiveDoubleValidation extends MinValidation {

            private IsPositiveDoubleValidation() {}

            @Override
            public native double getMin();
        }

        public static final class IsPositiveIntegerValidation extends MinValidation {

            private IsPositiveIntegerValidation() {}

            @Override
            public native double getMin();
        }
    }
}
