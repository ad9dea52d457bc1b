package org.ogl.experiments.internal.run;

import java.util.ServiceLoader;
import org.ogl.OglException;

/** Workers on Apache Spark. It is found by {@link ServiceLoader}, so that only those who use Spark depend on it. */
public interface Cluster {
    Workers connect(String master);

    /** The workers of a master's URL. */
    static Workers at(String master) {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new OglException("this OGL was built without Spark; run ./ogl from a checkout,"
                        + " or build with mvn -Pspark package and use spark-submit"))
                .connect(master);
    }
}
