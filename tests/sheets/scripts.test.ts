import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scoreLayouts } from '../../scripts/score-layouts.ts';
import { proposeMapping } from '../../src/frontends/library/index.ts';
import { ColumnReaderMaker } from '../../src/sheets/column-readers.ts';
import { decodeTable } from '../../src/sheets/decode.ts';
import { receivingValues } from '../../src/sheets/statements/roles.ts';
import { tableOf } from '../../src/sheets/table.ts';
import { options } from '../support/engine.ts';
import { CONSTANTS, input, outcomeOf } from '../support/inputs.ts';
import { encodedAs } from '../support/sheets.ts';

// Tables in Arabic, Chinese and Russian. Their words and their answers are model-written.

/** The first column's first cell: its value, and then whatever is said of it or of its column. */
function read(key, headers, cells, source = {}) {
  const table = tableOf({ name: '', rows: [[headers].flat(), [cells].flat()] }, 0);
  const mapped = { column: ['$A'], ...source };
  const maker = new ColumnReaderMaker(table, { items: { [key]: mapped } }, options);
  const entries = maker.make(key, mapped).read(table.rows[0]);
  const said = [...entries.map(({ note }) => note?.id), ...maker.remarks.map(({ id }) => id)];
  return [...entries.map(({ failed, value }) => !failed && value), ...said].filter(Boolean).join(' ');
}

const HEADER_UNIT = 'ambiguous-cell.header-unit';
const LOOK_ALIKE = 'changed-value.look-alike';

// biome-ignore format: cells that mean the same
test.each([
  ['t_freq_assgn', '150.125', ['150,1250 МГц', '150125 кГц', '150125 килогерц', '150.125 MГц', '150.125兆赫', '150125千赫兹', '0.150125千兆赫', '１５０．１２５ＭＨｚ', '150.125㎒', '١٥٠٫١٢٥ ميغاهرتز', '۱۵۰٫۱۲۵', '١٥٠٬١٢٥ كيلو هيرتز', '150.125 م.هـ', '١٥٠،١٢٥٠', '\u2067150.125\u2069', '\u200f150.125\u061c']],
  ['t_freq_assgn', 'unreadable-cell.range', ['150至160', '150～160', '150 إلى 160', '150 до 160']],
  ['t_freq_assgn', 'unreadable-cell.list', ['150、160', '١٥٠، ١٦٠', '150；160']],
  ['t_pwr_ant', '+10', ['10 Вт', '10 Вт.', '10 ватт', '40 дБм', '40 дБмВт', '40 дБ(мВт)', '10000 мВт', '0,01 кВт', '10瓦', '40分贝毫瓦', '0.01千瓦', '10 واط', '40 ديسيبل ميلي واط', '0.01 كيلوواط']],
  ['t_pwr_ant', '10', ['10 дБВт', '10 дБ(Вт)', '10分贝瓦', '10 ديسيبل واط']],
  ['t_pwr_ant', 'unreadable-cell.unit', ['1 МВт', '1 МВТ', '1 мкВт', '1 дБмкВ', '1兆瓦', '1万瓦', '1 ميغاواط', '10 дБ']],
  ['t_hgt_agl', '30', ['30 м', '30 м.', '30 метров', '30米', '30 م', '30 متراً']],
  ['t_azm_max_e', '120', ['120 град.', '120度', '١٢٠ درجة']],
  ['t_lat', '+552010', ['55°20\'10" с.ш.', '55 20 10 С', 'С 55 20 10', '55°20′10″с', '55 град. 20 мин. 10 сек. с. ш.', '55г 20м 10с СШ', '55 20 10 северной широты', '55 20 10 сев. шир.', '北纬55度20分10秒', '55度20分10秒北', '５５°２０＇１０＂Ｎ', '٥٥°٢٠′١٠″ شمالاً', '55 20 10 ش', '55 درجة و20 دقيقة و10 ثوانٍ شمالا']],
  ['t_lat', '-332010', ['33 20 10 ю.ш.', '33 20 10 Ю', '南纬33°20′10″', '33 20 10 جنوباً', '33 20 10 ج']],
  ['t_long', '+0372010', ['37 20 10 в.д.', '37 20 10 В', '37 20 10 Е', '东经37度20分10秒', '37 20 10 شرقاً', '37 20 10 ق', '37 20 10 ش']],
  ['t_long', '-0072010', ['7 20 10 з.д.', '7 20 10 З', '西经7度20分10秒', '7 20 10 غرباً', '7 20 10 غ']],
  ['t_lat', 'unreadable-cell.axis', ['37 20 10 в.д.', '37 20 10 З', '东经37度20分10秒', '37 20 10 غ']],
  ['t_lat', 'unreadable-cell.coordinate', ['55 20 10 с', '南北纬55度20分']],
  ['t_long', 'unreadable-cell.coordinate', ['37 20 ق']],
  ['t_lat', 'ambiguous-cell.hemisphere', ['55度20分10秒', '55г 20м 10с']],
  ['t_d_inuse', '2026-03-22', ['2026年3月22日', '2026年03月22号', '二〇二六年三月二十二日', '２０２６／３／２２', '22.03.2026 г.', '22.03.2026г. 10:00', '«22» марта 2026 года', '22-мар-2026', '22 мар. 2026', '٢٢ مارس ٢٠٢٦', '22 آذار/مارس 2026', '٢٠٢٦/٠٣/٢٢م', '22\u200f/03\u200f/2026']],
  ['t_d_inuse', '2026-11-10', ['10 تشرين الثاني 2026', '10 نونبر 2026', '١٠\xa0تشرين\xa0الثاني\xa0٢٠٢٦', '二零二六年十一月十日']],
  ['t_d_inuse', 'unreadable-cell.hijri', ['1447-09-13', '١٤٤٧/٠٩/١٣', '13/09/1447', '13/9/47 هـ', '13 رمضان 1447', '13 Ramadan 1447 AH', '14470913', '۱۴۰۴/۱۲/۱۱']],
  ['t_d_inuse', 'unreadable-cell.date', ['22 آذار/أبريل 2026', '22 كانون 2026']],
  ['t_op_hh_fr', '20:30', ['20 ч 30 мин', '20时30分', '下午8点30分', '٨:٣٠ م', '２０：３０']],
  ['t_polar', 'V', ['вертикальная', 'В', 'верт.', '垂直极化', 'رأسي', 'استقطاب عمودي', 'Vertical']],
  ['t_polar', 'H', ['Г', 'горизонтальная', '水平', 'أفقي']],
  ['t_polar', 'CR', ['круговая правая', '右旋圆极化']],
  ['t_polar', 'character-set', ['круговая', '圆极化']],
  ['t_polar', `H ${LOOK_ALIKE}`, ['Н']],
  ['t_is_resub', 'TRUE', ['да', 'ИСТИНА', '是', 'نعم']],
  ['t_is_resub', 'FALSE', ['нет', '否', 'لا']],
  ['t_hgt_agl', '', ['н/д', 'нет данных', 'нет', 'не указана', '未知', '不详', '无', '－', 'غير معروف', 'غير متوفّر']],
  ['emission', `16K0 F3E ${LOOK_ALIKE}`, ['16К0F3Е', '16к0f3е']],
  ['emission', '16K0 F3E', ['１６Ｋ０Ｆ３Ｅ', '١٦K٠F٣E']],
  ['emission', '16K0 character-set', ['16K0Ф3Е']],
  ['t_emi_cls', `A3E ${LOOK_ALIKE}`, ['А3Е']],
  ['t_bdwdth_cde', `100M ${LOOK_ALIKE}`, ['100М']],
  ['t_bdwdth_cde', '100M', ['100 МГц']],
  ['t_call_sign', `RAB21 ${LOOK_ALIKE}`, ['RАВ21']],
  ['t_call_sign', 'ambiguous-cell.look-alike', ['РАВ21']],
  ['t_call_sign', 'character-set', ['Береза-1']],
])('%s is “%s” in each script', (key, expected, cells) => {
  expect(cells.map((cell) => [cell, read(key, 'a', cell)])).toEqual(cells.map((cell) => [cell, expected]));
});

// biome-ignore format: headers that say the same
test.each([
  ['t_freq_assgn', '4520', '4.52', ['Частота, кГц', 'Частота в килогерцах', 'ЧастотакГц', '频率（千赫）', '频率/千赫兹', '频率【kHz】', 'التردد بالكيلوهرتز', 'التردد (ك.هـ)']],
  ['t_pwr_ant', '40', '+10', ['Мощность, дБм', 'Мощность, дБ отн. 1 мВт', '功率（分贝毫瓦）', 'القدرة (ديسيبل ملي وات)']],
  ['t_pwr_ant', '10', '10', ['Мощность, дБВт', '功率（分贝瓦）', 'القدرة (ديسيبل واط)', 'القدرة بالديسيبل/واط']],
  ['t_pwr_ant', '10', '+10', ['Мощность в ваттах', 'МощностьВт', '功率瓦', 'القدرة بالواط']],
  ['t_pwr_ant', '10', HEADER_UNIT, ['Мощность, мкВт', 'Уровень, дБмкВ/м', 'Мощность, МВт', 'Мощность, тыс. Вт', 'Мощность (0,1 Вт)', '功率（万瓦）', '功率（微瓦）', 'القدرة (ميغاواط)']],
  ['t_pwr_ant', '10', 'ambiguous-cell.density', ['Мощность, дБВт/Гц', '功率（分贝瓦每赫兹）', 'القدرة (واط لكل هرتز)']],
  ['t_pwr_ant', '10', '10 doubtful-column.meaning', ['ЭИИМ, дБВт', '等效全向辐射功率(dBW)', 'القدرة المشعة (dBW)']],
  ['t_hgt_agl', '100', '+30.48', ['Высота в футах', '高度（英尺）', 'الارتفاع بالقدم']],
  ['t_hgt_agl', '100', HEADER_UNIT, ['Высота, см', '高度（厘米）', 'الارتفاع (سم)']],
  ['t_hgt_agl', '100', '100 doubtful-column.meaning', ['Высота над ур. моря, м', '天线海拔高度', 'الارتفاع عن سطح البحر']],
  ['rx.t_radius', '2000', '2', ['Радиус, м', '半径（米）', 'نصف القطر بالمتر']],
  ['rx.t_radius', '20', '20', ['Радиус в километрах', '半径（千米）', 'نصف القطر (كيلو متر)']],
  ['t_lat', '33.5', '-333000', ['Широта, ю.ш.', 'Ю.Ш. передатчика', 'Широта (Ю)', 'Южная широта', '台站南纬（度）', '纬度（南）', 'خط العرض (جنوباً)', 'خط العرض الجنوبي']],
  ['t_lat', '33.5', '+333000', ['Широта (юг со знаком минус)', 'Широта южной станции', 'Широта (С/Ю)', '纬度（南纬为负）', '纬度（北正南负）', '南北纬', '南京站纬度', 'خط العرض (الجنوب بالسالب)']],
  ['t_lat', '33.5', '+333000 doubtful-column.signs', ['خط عرض المحطة الجنوبية']],
  ['t_long', '7.5', '-0073000', ['Долгота, з.д.', '西经', 'خط الطول غرباً', '经度（西经为正）']],
  ['t_lat', '33.2010', 'ambiguous-cell.notation', ['纬度（度分秒）', 'خط العرض (درجة دقيقة ثانية)', 'Широта (град мин сек)']],
  ['t_lat', '33.2010', '+332010', ['纬度（度.分秒）', 'Широта (ГГ.ММСС)']],
  ['t_lat', '33.5', '+333000 doubtful-column.meaning', ['Долгота', '经度', 'خط الطول']],
])('%s reads %s as “%s” under each header', (key, cell, expected, headers) => {
  expect(headers.map((one) => [one, read(key, one, cell)])).toEqual(headers.map((one) => [one, expected]));
});

test.each([
  ['t_lat', ['Широта', 'Полушарие'], ['33.5', 'Ю'], '-333000'],
  ['t_lat', ['纬度', '南北纬'], ['33.5', '南'], '-333000'],
  ['t_long', ['خط الطول', 'الاتجاه'], ['7.5', 'غ'], '-0073000'],
  ['t_pwr_ant', ['功率', '单位'], ['10', '瓦'], '+10'],
  ['t_freq_assgn', ['التردد', 'الوحدة'], ['4520', 'كيلوهرتز'], '4.52'],
])('%s obeys the second of %j', (key, headers, cells, expected) => {
  expect(read(key, headers, cells)).toBe(expected);
});

test('the Arabic decimal mark never groups', () => {
  expect(read('t_freq_assgn', 'a', '١٥٠٫١٢٥', { decimal: 'comma' })).toBe('150.125');
});

test('a transceiver is no receiver', () => {
  expect(receivingValues('Тип', ['приёмопередатчик', 'приёмник'])).toEqual(['приёмник']);
  expect(receivingValues('类型', ['收发', '发射', '接收'])).toEqual(['接收']);
  expect(receivingValues('النوع', ['إرسال', 'استقبال'])).toEqual(['استقبال']);
});

test('the layouts are mapped as they are labelled', async () => {
  const { total } = await scoreLayouts('tests/sheets/inputs/layouts');
  expect([...total.wrong, ...total.missed]).toEqual([]);
});

test.each([
  ['ru-register', 'RUS', { t_freq_assgn: '4.52', t_lat: '+545810', t_long: '+0732205', t_site_name: 'Omsk' }],
  ['zh-stations', 'CHN', { t_freq_assgn: '460.125', t_lat: '+395930', t_long: '+1161120', t_d_inuse: '2026-03-02' }],
  ['ar-register', 'MRC', { t_freq_assgn: '4.52', t_lat: '+330010', t_long: '-0073705', t_d_inuse: '2026-07-02' }],
])('%s is built with the mapping that is proposed for it', async (name, t_adm, first) => {
  const table = input(`layouts/${name}.csv`);
  const mapping = Buffer.from((await proposeMapping(table)).output).toString();
  const { notices } = await outcomeOf(table, { mapping, set: { ...CONSTANTS, t_adm }, keepInvalid: true });
  expect(notices).toHaveLength(3);
  expect(notices[0]).toMatchObject(first);
});

describe('encodings', () => {
  const PAGES = { ru: ['windows-1251', 'koi8-r'], zh: ['gb18030'], ar: ['windows-1256'] };
  const USERS = { ru: 'RUS', zh: 'CHN', ar: 'EGY' };
  const tables = readdirSync('tests/sheets/inputs/layouts').filter((name) => name.endsWith('.csv'));

  test.each(tables.flatMap((name) => PAGES[name.slice(0, 2)].map((page) => [name, page])))(
    '%s is told to be in %s',
    (name, page) => {
      const text = input(`layouts/${name}`).toString();
      for (const administration of [undefined, USERS[name.slice(0, 2)]])
        for (const written of [text, text.toUpperCase()])
          expect(decodeTable(encodedAs(written, page), { administration }).guessed).toBe(page);
    },
  );

  test('a line of GBK that happens to be UTF-8 is read as GBK', () => {
    const text = '台站名称,频率\n南山站,150\n石楼,151\n';
    expect(decodeTable(encodedAs(text, 'gb18030'), {}).text).toBe(text);
  });

  test('gbk, as an option, takes in all of GB18030', () => {
    expect(decodeTable(Uint8Array.of(0x95, 0x32, 0x82, 0x36), { encoding: 'gbk' }).text).toBe('𠀀');
  });
});
