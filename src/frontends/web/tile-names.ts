export const GEOTIFF_NAME = /\.tiff?$/i;

/** A file that is meant as terrain, usable or not. A browser adds ` (1)` to a second download. */
export const TILE_NAME =
  /\.(hgt|tiff?)(( \(\d+\))?\.(gz|zip))?$|(^|\/)(NASADEM_HGT_|Copernicus_DSM_|DEM1_SAR_)[^/]*\.(zip|tar)$/i;
