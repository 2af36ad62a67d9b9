package interdict.table;

/** What separates a number's whole part from its fraction. The other sign groups thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
