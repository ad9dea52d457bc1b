package org.ogl.spark.internal;

import org.ogl.experiments.internal.run.Cluster;
import org.ogl.experiments.internal.run.Workers;

/** Makes Spark known to the runner. */
public final class SparkCluster implements Cluster {
    @Override
    public Workers connect(String master) {
        return new SparkWorkers(master);
    }
}
