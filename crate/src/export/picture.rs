//! Code as a PNG.

use super::Uncarried;
use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster, get_raster_width};

const SIZE: RasterHeight = RasterHeight::Size20;
const MARGIN: usize = 8;
const MAX_PIXELS: usize = 8_000_000;

pub fn png(text: &str) -> Result<Vec<u8>, Uncarried> {
    let advance = get_raster_width(FontWeight::Regular, SIZE);
    let leading = SIZE.val() + 2;
    let columns = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
    let width = 2 * MARGIN + columns * advance;
    let height = 2 * MARGIN + text.lines().count() * leading;
    if width.saturating_mul(height) > MAX_PIXELS {
        return Err("its code is too large for a picture".into());
    }
    let mut pixels = vec![u8::MAX; width * height];
    for (row, line) in text.lines().enumerate() {
        for (column, character) in line.chars().enumerate() {
            let glyph = get_raster(character, FontWeight::Regular, SIZE)
                .ok_or_else(|| format!("the font for pictures has no `{character}`"))?;
            for (y, inks) in glyph.rows().enumerate() {
                let start = (MARGIN + row * leading + y) * width + MARGIN + column * advance;
                pixels[start..].iter_mut().zip(inks).for_each(|(pixel, ink)| *pixel = u8::MAX - ink);
            }
        }
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width as u32, height as u32);
    encoder.set_filter(png::Filter::NoFilter);
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&pixels))
        .map_err(|error| error.to_string())?;
    Ok(bytes)
}
