// SPDX-License-Identifier: GPL-2.0-only
/* Combines letters with accents, and finds a substitute for a character that cannot be shown. */

#include <linux/array_size.h>
#include <linux/build_bug.h>

#include "accents.h"

#define HANGUL		0xac00
#define HANGUL_LEAD	0x1100
#define HANGUL_VOWEL	0x1161
#define HANGUL_TAIL	0x11a7	/* this first value means no final consonant */
#define LEADS		19
#define VOWELS		21
#define TAILS		28

#define FIRST_MARK	0x0300
#define LAST_MARK	0x036f
#define VOICED_MARK	0x3099

#define SHORT_I			0x0439
#define ALEF			0x05d0
#define TAV			0x05ea
#define IDEOGRAPHIC_SPACE	0x3000
#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3094
#define FIRST_KATAKANA		0x30a1
#define FULL_WIDTH		0xfee0	/* added to an ASCII code, gives its full-width form */

/*
 * For each combining mark, pairs of a letter and the same letter with that mark, as in Unicode.
 * Covers Latin, Greek, Cyrillic and kana.
 */
static const struct {
	u16 mark;
	const wchar_t *pairs;
} st7920_accents[] = {
	{ 0x0300, L"AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕ" },
	{ 0x0300, L"ŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪ" },
	{ 0x0300, L"ưừYỲyỳἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣ" },
	{ 0x0300, L"ἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓ" },
	{ 0x0300, L"ὙὛὠὢὡὣὨὪὩὫαὰεὲηὴιὶοὸυὺωὼΑᾺ" },
	{ 0x0300, L"ΕῈΗῊϊῒΙῚϋῢΥῪΟῸΩῺ" },
	{ 0x0301, L"AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź" },
	{ 0x0301, L"ÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαά" },
	{ 0x0301, L"εέηήιίϋΰοόυύωώϒϓГЃКЌгѓкќÇḈçḉĒḖēḗÏḮ" },
	{ 0x0301, L"ïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤ" },
	{ 0x0301, L"âấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứἀἄἁἅἈἌ" },
	{ 0x0301, L"ἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼ" },
	{ 0x0301, L"ἹἽὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ" },
	{ 0x0302, L"AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ" },
	{ 0x0302, L"ZẐzẑẠẬạậẸỆẹệỌỘọộ" },
	{ 0x0303, L"AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄ" },
	{ 0x0303, L"êễÔỖôỗƠỠơỡƯỮưữYỸyỹ" },
	{ 0x0304, L"AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪ" },
	{ 0x0304, L"öȫÕȬõȭȮȰȯȱYȲyȳИӢиӣУӮуӯGḠgḡḶḸḷḹṚṜṛṝ" },
	{ 0x0304, L"αᾱΑᾹιῑΙῙυῡΥῩ" },
	{ 0x0306, L"AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўЖӁжӂАӐаӑЕӖ" },
	{ 0x0306, L"еӗȨḜȩḝẠẶạặαᾰΑᾸιῐΙῘυῠΥῨ" },
	{ 0x0307, L"CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣ" },
	{ 0x0307, L"MṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩ" },
	{ 0x0307, L"TṪtṫWẆwẇXẊxẋYẎyẏſẛ" },
	{ 0x0308, L"AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋϒϔЕЁІЇеёії" },
	{ 0x0308, L"АӒаӓӘӚәӛЖӜжӝЗӞзӟИӤиӥОӦоӧӨӪөӫЭӬэӭУӰуӱ" },
	{ 0x0308, L"ЧӴчӵЫӸыӹHḦhḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ" },
	{ 0x0309, L"AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổ" },
	{ 0x0309, L"ƠỞơởUỦuủƯỬưửYỶyỷ" },
	{ 0x030a, L"AÅaåUŮuůwẘyẙ" },
	{ 0x030b, L"OŐoőUŰuűУӲуӳ" },
	{ 0x030c, L"CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒ" },
	{ 0x030c, L"UǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ" },
	{ 0x030f, L"AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕѴѶѵѷ" },
	{ 0x0311, L"AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ" },
	{ 0x0313, L"αἀΑἈεἐΕἘηἠΗἨιἰΙἸοὀΟὈυὐωὠΩὨρῤ" },
	{ 0x0314, L"αἁΑἉεἑΕἙηἡΗἩιἱΙἹοὁΟὉυὑΥὙωὡΩὩ" },
	{ 0x0314, L"ρῥΡῬ" },
	{ 0x031b, L"OƠoơUƯuư" },
	{ 0x0323, L"BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣ" },
	{ 0x0323, L"TṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợ" },
	{ 0x0323, L"UỤuụƯỰưựYỴyỵ" },
	{ 0x0324, L"UṲuṳ" },
	{ 0x0325, L"AḀaḁ" },
	{ 0x0326, L"SȘsșTȚtț" },
	{ 0x0327, L"CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ" },
	{ 0x0328, L"AĄaąEĘeęIĮiįUŲuųOǪoǫ" },
	{ 0x032d, L"DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ" },
	{ 0x032e, L"HḪhḫ" },
	{ 0x0330, L"EḚeḛIḬiḭUṴuṵ" },
	{ 0x0331, L"BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ" },
	{ 0x0342, L"ἀἆἁἇἈἎἉἏἠἦἡἧἨἮἩἯἰἶἱἷἸἾἹἿ" },
	{ 0x0342, L"ὐὖὑὗὙὟὠὦὡὧὨὮὩὯαᾶηῆιῖϊῗυῦϋῧ" },
	{ 0x0342, L"ωῶ" },
	{ 0x0345, L"ἀᾀἁᾁἂᾂἃᾃἄᾄἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋ" },
	{ 0x0345, L"ἌᾌἍᾍἎᾎἏᾏἠᾐἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗ" },
	{ 0x0345, L"ἨᾘἩᾙἪᾚἫᾛἬᾜἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣ" },
	{ 0x0345, L"ὤᾤὥᾥὦᾦὧᾧὨᾨὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯ" },
	{ 0x0345, L"ὰᾲαᾳάᾴᾶᾷΑᾼὴῂηῃήῄῆῇΗῌὼῲωῳώῴ" },
	{ 0x0345, L"ῶῷΩῼ" },
	{ 0x3099, L"かがきぎくぐけげこごさざしじすずせぜそぞただちぢ" },
	{ 0x3099, L"つづてでとどはばひびふぶへべほぼうゔゝゞカガキギ" },
	{ 0x3099, L"クグケゲコゴサザシジスズセゼソゾタダチヂツヅテデ" },
	{ 0x3099, L"トドハバヒビフブヘベホボウヴワヷヰヸヱヹヲヺヽヾ" },
	{ 0x309a, L"はぱひぴふぷへぺほぽハパヒピフプヘペホポ" },
};

/* Pairs of a letter and one of another script that looks exactly the same. */
static const wchar_t * const st7920_lookalikes[] = {
	L"АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJҮYаaеeоoрpсcуyхxѕsіiјjһhЁËёë",
	L"ЇÏїïËЁëёΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoΪÏΓГΠПΦФκкĸк",
	L"μµ∑ΣĐÐϴΘ",
	NULL
};

/*
 * Pairs of a character and its substitute of one cell. A substitute stands among letters of
 * the original script, so a similar shape reads better than a similar sound. No substitute
 * may look like another letter of that script.
 */
static const wchar_t * const st7920_substitutes[] = {
	L"ªaºoµuÆAæaÐDðdđdØOøoÞPþpßsĦHħhıiĲYĳyĸkĿLŀlŁLłlŉnŊNŋnŒOœo",
	L"ŦTŧtſsƏEəeƒfƵZƶzⁱiⁿnℂCℓlℕNℚQℝRℤZﬀfﬁfﬂfẞS",
	L"ΔDΘ8ΛLΞ3ΣSΨ4ΩWαaβbγyδdεeζzηnθ8ιiλlνvξ3π#ρpςsσsτtυuφfχxψ4",
	L"ωwϑ8ϒYϕfϖ#ϞQϟqϩhϰkϱpϲcϳjϵe",
	L"Б6ГrДDЖ*З3ИNЙJЛLПnУYФFЦUЧ4ШWЩWЪ'Ы|ЬbЭ)Ю@ЯRб6вBгrдdж*з3иuйj",
	L"кkлlмMнHпnтTфfцUч4шwщwъ'ы|ьbэ)ю@яRЂDђdЄ(є(ЉLљlЊNњnЋhћhЏDџd",
	L"ҐGґgҒFғfҖJҗjҚQқqүYҰVұvҲhҳhҺhӘ@ә@Ө8ө8",
	L"{(})|!~-¡!¿?«<»>€E£L¥Y¢c°o±+×x·.•*…>²2³3¹1№N←<→>↑^↓vʻ'",
	L"ʹ'ʽ'ʾ'ʿ'ˆ^ˇvˉ-ͺ,▁_▂_▃_▄=▅=▆#▇#█#▉#▊#▋#▌[▍[▎[▏[",
	L"♫♪♬♫♩♪⏵▶►▶▸▶▶>⏴◀◄◀◀<⏯▶⏺●⏹■✔✓☑✓✅✓✘✗✕✗✖✗❌✗✗x",
	L"⭐★☆★★*❤♥♡♥☼☀⛆☂☔☂⛈⛆❅❄❆❄☃❄⛄❄❄*℃C℉F⏱⏰⏲⏰⏳⌛",
	L"❗!❓?⚫●⚪○⬆↑⬇↓⬅←➡→☽☾⚙*",
	NULL
};

/* Return the character that is paired with @c in @pairs, a string of keys and values; or 0. */
static u16 st7920_second(const wchar_t *pairs, u32 c)
{
	for (; *pairs; pairs += 2)
		if (*pairs == c)
			return pairs[1];

	return 0;
}

u16 st7920_find_pair(const wchar_t * const *strings, u32 c)
{
	u16 second = 0;

	while (*strings && !second)
		second = st7920_second(*strings++, c);

	return second;
}

bool st7920_is_mark(u32 c)
{
	return (c >= FIRST_MARK && c <= LAST_MARK) || c == VOICED_MARK || c == VOICED_MARK + 1;
}

bool st7920_is_letter(u32 c)
{
	return (c >= 0x00c0 && c < 0x2000 && c != 0x00d7 && c != 0x00f7) ||
	       (c >= 0x2c00 && c < 0x2e00) || (c >= 0x3040 && c < 0xd800) ||
	       (c >= 0xf900 && c < 0xfe00) || (c >= 0xfe70 && c < 0xff00) ||
	       (c >= 0xff66 && c < 0xffe0);
}

static u16 st7920_add_accent(u32 base, u32 mark)
{
	unsigned int i;
	u16 both = 0;

	for (i = 0; i < ARRAY_SIZE(st7920_accents) && !both; i++)
		if (st7920_accents[i].mark == mark)
			both = st7920_second(st7920_accents[i].pairs, base);

	return both;
}

/* Return @c without its last accent, which goes in *@mark. Returns 0 if @c has no known accent. */
static u16 st7920_remove_accent(u32 c, u16 *mark)
{
	const wchar_t *pair;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(st7920_accents); i++) {
		*mark = st7920_accents[i].mark;
		for (pair = st7920_accents[i].pairs; *pair; pair += 2)
			if (pair[1] == c)
				return *pair;
	}

	return 0;
}

u16 st7920_combine(u32 base, u32 next)
{
	u16 both, mark;

	/* Join Korean letters into a syllable, as macOS sends them one by one. */
	if (base - HANGUL_LEAD < LEADS && next - HANGUL_VOWEL < VOWELS)
		return HANGUL + ((base - HANGUL_LEAD) * VOWELS + next - HANGUL_VOWEL) * TAILS;
	if (base - HANGUL < LEADS * VOWELS * TAILS && !((base - HANGUL) % TAILS) &&
	    next > HANGUL_TAIL && next < HANGUL_TAIL + TAILS)
		return base + next - HANGUL_TAIL;

	if (!st7920_is_mark(next))
		return 0;

	both = st7920_add_accent(base, next);
	if (both)
		return both;

	/*
	 * Try the two marks in the other order: a Vietnamese keyboard types the dot below last, and
	 * Unicode composes it first.
	 */
	base = st7920_remove_accent(base, &mark);

	return st7920_add_accent(st7920_add_accent(base, next), mark);
}

u16 st7920_lookalike(u32 c)
{
	return st7920_find_pair(st7920_lookalikes, c);
}

u16 st7920_fallback(u32 c)
{
	u16 mark, base = st7920_remove_accent(c, &mark);

	/* Drop an accent, but not from a kana or Cyrillic short i: that makes another letter. */
	if (base && mark <= LAST_MARK && (c | 0x20) != SHORT_I)
		return base;
	if (c >= FIRST_HIRAGANA && c <= LAST_HIRAGANA)
		return c - FIRST_HIRAGANA + FIRST_KATAKANA;

	if (c >= ALEF && c <= TAV)
		return "abgdhvzxtykklmmnnseppccqrst"[c - ALEF];

	/* Turn full-width forms, which East Asian keyboards type, into ASCII. */
	if (c >= FULL_WIDTH + '!' && c <= FULL_WIDTH + '~')
		return c - FULL_WIDTH;
	if (c == IDEOGRAPHIC_SPACE)
		return ' ';

	return st7920_find_pair(st7920_substitutes, c) ?: st7920_lookalike(c);
}
