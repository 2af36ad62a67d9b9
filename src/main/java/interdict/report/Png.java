package interdict.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawing as a palette PNG, which is a fraction of the size of a true-colour one. */
final class Png {
  private static final int PIXELS_PER_POINT = 2;

  /** Each ink is mixed with white in this many strengths, to keep edges smooth. */
  private static final int TINTS = 3;

  private Png() {}

  static byte[] of(Drawing drawing, Typeface typeface) throws IOException {
    BufferedImage image = indexed(render(drawing, typeface), palette(drawing));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam smallest = writer.getDefaultWriteParam();
      smallest.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      smallest.setCompressionQuality(0);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), smallest);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static BufferedImage render(Drawing drawing, Typeface typeface) {
    BufferedImage image =
        new BufferedImage(
            drawing.width() * PIXELS_PER_POINT,
            drawing.height() * PIXELS_PER_POINT,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    for (Drawing.Ink ink : drawing.inks()) {
      graphics.setColor(new Color(ink.rgb()));
      graphics.fill(
          ink.stroke() == null ? ink.path() : ink.stroke().createStrokedShape(ink.path()));
    }
    graphics.setColor(Color.BLACK);
    for (Drawing.Text text : drawing.texts()) {
      graphics.fill(
          typeface
              .placement(text)
              .createTransformedShape(typeface.glyphs(text.text()).getOutline()));
    }
    graphics.dispose();
    return image;
  }

  private static int[] palette(Drawing drawing) {
    return IntStream.concat(
            IntStream.of(Curves.WHITE, 0), drawing.inks().stream().mapToInt(Drawing.Ink::rgb))
        .flatMap(rgb -> IntStream.rangeClosed(1, TINTS).map(strength -> tint(rgb, strength)))
        .distinct()
        .toArray();
  }

  private static int tint(int rgb, int strength) {
    int tint = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tint |= (255 - (255 - ((rgb >> shift) & 255)) * strength / TINTS) << shift;
    }
    return tint;
  }

  private static BufferedImage indexed(BufferedImage image, int[] palette) {
    IndexColorModel model =
        new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    BufferedImage indexed =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
    Map<Integer, Byte> known = new HashMap<>();
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : known.computeIfAbsent(pixels[i], rgb -> nearest(rgb, palette));
    }
    return indexed;
  }

  private static byte nearest(int rgb, int[] palette) {
    int nearest = 0;
    for (int index = 1; index < palette.length; index++) {
      if (distance(rgb, palette[index]) < distance(rgb, palette[nearest])) {
        nearest = index;
      }
    }
    return (byte) nearest;
  }

  /** Hue weighs more than lightness, so that the edge of black text stays grey. */
  private static int distance(int first, int second) {
    int red = ((first >> 16) & 255) - ((second >> 16) & 255);
    int green = ((first >> 8) & 255) - ((second >> 8) & 255);
    int blue = (first & 255) - (second & 255);
    return Math.abs(red + green + blue) + 4 * (Math.abs(red - green) + Math.abs(green - blue));
  }
}
