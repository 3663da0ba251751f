import * as pdfkit from 'pdfkit';
import CourierBold from 'pdfkit/standard-fonts/CourierBold';
import Helvetica from 'pdfkit/standard-fonts/Helvetica';
import HelveticaBold from 'pdfkit/standard-fonts/HelveticaBold';

// In a browser, pdfkit cannot load its fonts' metrics by itself.
(pdfkit as unknown as { registerStdFonts(...fonts: unknown[]): void }).registerStdFonts(
  Helvetica,
  HelveticaBold,
  CourierBold,
);
