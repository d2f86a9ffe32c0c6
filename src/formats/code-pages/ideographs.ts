import type { Language } from './languages.js';

const COSTS = { kana: 4.3, everyday: 6, firstLevel: 9, big5FirstLevel: 9.5, halfWidth: 6.5 };

/** The characters of everyday words, of people's names, and of lessons about shapes. */
const SHARED =
  '一二三四五六七八九十百千万人大小中上下左右前后天地日月年山水火木金土石田力口手心女子文字名生先王玉白花草林森川海空雨雪星光明春夏秋冬' +
  '西南北方正形角面体点平立直高多少半分回色本出入自同不有在用作成行要可以如果是的了我你他她它好也和就都而到把得所能想看做使新美安家友' +
  '物品工度数量表示理解定加去来步第次部全合重外内周向位置移模型球柱板盒杯塔房屋船牛羊猫狗兔虎熊世界老李黄吴徐朱胡郭何郑梁宋唐江丁' +
  '英芳秀敏志俊宇浩欣怡婷佳雅思嘉子涵晨雷建永文玲娟萍慧丹杰磊勇波洋康宝福喜快朋班校教答案完始最每再很比之者于事道法意情相真清青';
const SIMPLIFIED =
  '这个们为说国时会对发过么学还没样现动开见长门问间关东车马鱼鸟龙风云电书画写读话语课题习练试请谢爱乐欢圆边线转宽径厘米积环钥匙礼' +
  '张刘陈杨赵孙罗谢韩冯邓许伟丽静强军艳涛华红刚辉鹏飞轩颖兰梦晓号图颜蓝绿树叶师妈爸吗给让从两头实应经种里进将无与后几当气机变复';
const TRADITIONAL =
  '這個們為說國時會對發過麼學還沒樣現動開見長門問間關東車馬魚鳥龍風雲電書畫寫讀話語課題習練試請謝愛樂歡圓邊線轉寬徑積環鑰匙禮' +
  '張劉陳楊趙孫羅韓鄭許黃吳蔡偉麗靜強軍華紅輝飛軒穎蘭夢曉號圖顏藍綠樹葉師媽爸嗎給讓從兩頭實應經種裡進將無與後幾當氣機變複體點數來內貓豪宏傑寶';
const KANJI =
  '国学校時間会社東京車駅円図線辺長幅転動進描書読話語問題練習試験私君僕気愛楽桜松竹梅犬鳥魚馬竜風電赤黒緑箱輪鍵皿机紙絵歌夢' +
  '佐藤鈴橋伊渡村井野原島崎吉清松岡池谷村宮沢郎太介翔健優結衣菜陽葵蓮悠真奈香恵由紀里沙彩咲子雄也樹輝後見言今何変終開';

function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Each national standard puts its few thousand commonest characters in rows of their own. */
function rows(encoding: string, leads: readonly number[], trails = span(0xa1, 0xfe)): string {
  const bytes = leads.flatMap((lead) => trails.flatMap((trail) => [lead, trail]));
  return new TextDecoder(encoding).decode(Uint8Array.from(bytes)).replace(/[\uFFFD\p{ASCII}]/gu, '');
}

/** Later groups override earlier ones. */
function ideographs(...groups: (readonly [characters: string, cost: number])[]): Language[] {
  const costs = groups.flatMap(([characters, cost]) => [...characters].map((each) => [each, cost] as const));
  return [{ script: 'ideographs', letters: new Map(costs) }];
}

export const simplifiedChinese = ideographs(
  [rows('gbk', span(0xb0, 0xd7)), COSTS.firstLevel],
  [SHARED + SIMPLIFIED, COSTS.everyday],
);

export const traditionalChinese = ideographs(
  [rows('big5', span(0xa4, 0xc5), [...span(0x40, 0x7e), ...span(0xa1, 0xfe)]), COSTS.big5FirstLevel],
  [SHARED + TRADITIONAL, COSTS.everyday],
);

export const japanese = ideographs(
  [rows('euc-jp', span(0xb0, 0xcf)), COSTS.firstLevel],
  [SHARED + KANJI + '々', COSTS.everyday],
  [rows('euc-jp', [0xa4, 0xa5]) + 'ー', COSTS.kana],
  [String.fromCharCode(...span(0xff66, 0xff9f)), COSTS.halfWidth],
);

const HANGUL =
  '이다는의에을를가고하지한로기서사은도리자수대어아시인나정일그으해전스상부구주보만제적장요니라원들성있게우소과동여오무마내면' +
  '김박최강조윤임민준현영진연희호윤재석미경은철안녕세학교각형별집공선생모양름';

export const korean = ideographs([rows('euc-kr', span(0xb0, 0xc8)), COSTS.firstLevel], [HANGUL, 5]);
