package org.inexp.core.internal.solve;

public interface Restorable extends org.inexp.core.internal.model.StructuredSet {}
