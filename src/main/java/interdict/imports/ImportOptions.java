package interdict.imports;

import interdict.table.DecimalMark;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the files. An empty list or a null leaves the choice to the reader.
 *
 * @param statusColumn "none" for a table whose status is to be ignored
 * @param where conditions of the form COLUMN=VALUE; those on one column are alternatives
 * @param repeats how to combine several rows for one instance and solver; null refuses them
 */
public record ImportOptions(
    List<String> solverColumns,
    List<String> instanceColumns,
    @Nullable String valueColumn,
    @Nullable String statusColumn,
    List<String> where,
    List<String> successWords,
    List<String> failureWords,
    @Nullable Repeats repeats,
    @Nullable DecimalMark decimalMark) {}
