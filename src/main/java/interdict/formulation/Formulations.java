package interdict.formulation;

import interdict.table.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds formulations. */
public final class Formulations {
  private Formulations() {}

  /** IP-1 to IP-5, as Goerigk and Khosravi print them. */
  public static List<Formulation> paper() {
    return List.of(new Ip1(), new Ip2(), new Ip3(), new Ip4(), new Ip5());
  }

  /** The paper's, then split and dual, then those that {@link ServiceLoader} finds. */
  public static List<Formulation> all() {
    List<Formulation> all = new ArrayList<>(paper());
    all.add(new Split());
    all.add(new Dual());
    try {
      ServiceLoader.load(Formulation.class).forEach(all::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "a formulation on the class path does not load: " + e.getMessage(), e);
    }
    return List.copyOf(all);
  }
}
