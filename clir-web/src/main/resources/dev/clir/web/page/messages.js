// The page's messages, model-written. Each row is one message, in the order of LANGUAGES.

import { byId } from "./dom.js";

const LANGUAGES = ["en", "zh-Hans", "zh-Hant", "ja", "es", "de"];

const MESSAGES = {
  title: ["Picture search", "图片搜索", "圖片搜尋", "画像検索", "Búsqueda de imágenes", "Bildersuche"],
  search: ["Search", "搜索", "搜尋", "検索", "Buscar", "Suchen"],
  prompt: [
    "Describe a picture in your own language",
    "用中文描述您要找的图片",
    "用中文描述您要找的圖片",
    "探している画像を日本語で入力",
    "Describa la imagen que busca",
    "Beschreiben Sie das gesuchte Bild",
  ],
  skip: ["Skip to the results", "跳到结果", "跳至結果", "検索結果へ移動", "Ir a los resultados", "Zu den Ergebnissen"],
  pageLanguage: ["Page language", "页面语言", "頁面語言", "表示言語", "Idioma de la página", "Sprache der Seite"],
  terms: ["Also in the picture?", "图中还有什么？", "圖中還有什麼？", "ほかに写っているものは？", "¿Qué más se ve?", "Auch im Bild?"],
  otherTerms: ["Other words", "换一批", "換一批", "別の候補", "Otras palabras", "Andere Wörter"],
  understood: [
    "How your query was understood",
    "查询是这样理解的",
    "查詢是這樣理解的",
    "検索語の解釈",
    "Cómo se entendió su búsqueda",
    "So wurde Ihre Suche verstanden",
  ],
  readAs: ["Language", "语言", "語言", "言語", "Idioma", "Sprache"],
  detect: ["Detect", "自动识别", "自動偵測", "自動判定", "Detectar", "Erkennen"],
  detected: [
    "{language} (detected)",
    "{language}（自动识别）",
    "{language}（自動偵測）",
    "{language}（自動判定）",
    "{language} (detectado)",
    "{language} (erkannt)",
  ],
  "role.text": ["subject", "内容", "內容", "内容", "tema", "Motiv"],
  "role.author": ["author", "作者", "作者", "作者", "autor", "Urheber"],
  "role.location": ["place", "地点", "地點", "場所", "lugar", "Ort"],
  "role.date": ["date", "日期", "日期", "年代", "fecha", "Datum"],
  "role.phrase": ["phrase", "短语", "片語", "フレーズ", "frase", "Wortfolge"],
  "role.id": ["number", "编号", "編號", "番号", "número", "Nummer"],
  "role.ticked": ["ticked", "已勾选", "已勾選", "選択済み", "marcada", "ausgewählt"],
  "role.unknown": ["no translation", "没有译文", "沒有譯文", "訳語なし", "sin traducción", "keine Übersetzung"],
  weight: ["Weight {weight}", "权重 {weight}", "權重 {weight}", "重み {weight}", "Peso {weight}", "Gewicht {weight}"],
  more: ["{count} more", "还有 {count} 个", "還有 {count} 個", "ほか {count} 件", "{count} más", "{count} weitere"],
  readings: [
    "Other readings ({count})",
    "其他可能的读法（{count}）",
    "其他可能的讀法（{count}）",
    "ほかの解釈（{count}）",
    "Otras lecturas ({count})",
    "Weitere Lesarten ({count})",
  ],
  add: ["+ your own", "+ 添加英文", "+ 加入英文", "+ 英語を追加", "+ añadir", "+ eigene"],
  addFor: [
    "Add an English translation of {word}",
    "为“{word}”添加英文译词",
    "為「{word}」加入英文譯詞",
    "「{word}」の英訳を追加",
    "Añadir una traducción al inglés de {word}",
    "Englische Übersetzung für {word} hinzufügen",
  ],
  synonyms: [
    "Also matches {words}",
    "同时匹配 {words}",
    "同時比對 {words}",
    "{words} にも一致",
    "También encuentra {words}",
    "Findet auch {words}",
  ],
  filters: ["Filters", "筛选", "篩選", "絞り込み", "Filtros", "Filter"],
  author: ["Author", "作者", "作者", "作者", "Autor", "Urheber"],
  location: ["Place", "地点", "地點", "場所", "Lugar", "Ort"],
  date: ["Date", "日期", "日期", "年代", "Fecha", "Datum"],
  categories: ["Subjects", "主题", "主題", "主題", "Temas", "Schlagwörter"],
  id: ["Reference", "编号", "編號", "資料番号", "Referencia", "Signatur"],
  inEnglish: ["As in the captions", "请用英文", "請用英文", "英語で入力", "En inglés", "Auf Englisch"],
  from: ["From year", "起始年份", "起始年份", "開始年", "Desde el año", "Von Jahr"],
  to: ["To year", "截止年份", "結束年份", "終了年", "Hasta el año", "Bis Jahr"],
  apply: ["Apply", "应用", "套用", "適用", "Aplicar", "Anwenden"],
  clear: ["Clear", "清除", "清除", "クリア", "Borrar", "Leeren"],
  range: [
    "Results {first}–{last}",
    "第 {first}–{last} 条结果",
    "第 {first}–{last} 筆結果",
    "検索結果 {first}–{last} 件目",
    "Resultados {first}–{last}",
    "Ergebnisse {first}–{last}",
  ],
  rangeOf: [
    "The collection: {first}–{last} of {total}",
    "全部藏品：第 {first}–{last} 条，共 {total} 条",
    "全部藏品：第 {first}–{last} 筆，共 {total} 筆",
    "全 {total} 件中 {first}–{last} 件目",
    "La colección: {first}–{last} de {total}",
    "Die Sammlung: {first}–{last} von {total}",
  ],
  none: ["Nothing was found.", "没有找到结果。", "沒有找到結果。", "見つかりませんでした。", "No se encontró nada.", "Nichts gefunden."],
  noneHint: [
    "Try other words, or fewer filters.",
    "请换个说法，或减少筛选条件。",
    "請換個說法，或減少篩選條件。",
    "別の言葉を試すか、条件を減らしてください。",
    "Pruebe con otras palabras o con menos filtros.",
    "Versuchen Sie andere Wörter oder weniger Filter.",
  ],
  "note.spelling": [
    "“{text}” was read as “{detail}”.",
    "已将“{text}”理解为“{detail}”。",
    "已將「{text}」理解為「{detail}」。",
    "「{text}」を「{detail}」として検索しました。",
    "Se ha leído «{text}» como «{detail}».",
    "„{text}“ wurde als „{detail}“ gelesen.",
  ],
  "note.absent": [
    "This collection has nothing for “{text}”.",
    "本馆藏中没有“{text}”（{detail}）。",
    "本館藏中沒有「{text}」（{detail}）。",
    "このコレクションに「{text}」（{detail}）はありません。",
    "Esta colección no tiene nada sobre «{text}» ({detail}).",
    "Zu „{text}“ ({detail}) gibt es in dieser Sammlung nichts.",
  ],
  "note.language": [
    "Few words of this language are known. Search works best in English, Chinese, Japanese, Spanish or German.",
    "这种语言能识别的词很少。用中文、英语、日语、西班牙语或德语搜索效果最好。",
    "這種語言能辨識的詞很少。用中文、英語、日語、西班牙語或德語搜尋效果最好。",
    "この言語はわずかな単語にしか対応していません。日本語、英語、中国語、スペイン語、ドイツ語での検索をおすすめします。",
    "Se conocen pocas palabras de este idioma. La búsqueda funciona mejor en español, inglés, chino, japonés o alemán.",
    "Von dieser Sprache sind nur wenige Wörter bekannt. Am besten suchen Sie auf Deutsch, Englisch, Chinesisch, Japanisch oder Spanisch.",
  ],
  without: [
    "Left out: {words}",
    "已排除：{words}",
    "已排除：{words}",
    "除外した語：{words}",
    "Se excluye: {words}",
    "Ausgeschlossen: {words}",
  ],
  untranslated: [
    "No translation for: {words}",
    "未能翻译：{words}",
    "未能翻譯：{words}",
    "翻訳できなかった語：{words}",
    "Sin traducción: {words}",
    "Keine Übersetzung für: {words}",
  ],
  closeInMeaning: [
    "Close in meaning: {text}",
    "意思相近：{text}",
    "意思相近：{text}",
    "意味が近い語句：{text}",
    "De significado cercano: {text}",
    "Ähnliche Bedeutung: {text}",
  ],
  partial: [
    "Some results may be missing.",
    "结果可能不完整。",
    "結果可能不完整。",
    "一部の結果が欠けている可能性があります。",
    "Pueden faltar algunos resultados.",
    "Einige Ergebnisse fehlen möglicherweise.",
  ],
  refused: [
    "This search cannot be made.",
    "无法进行此搜索。",
    "無法進行此搜尋。",
    "この条件では検索できません。",
    "No se puede hacer esta búsqueda.",
    "Diese Suche ist nicht möglich.",
  ],
  busy: [
    "The server is busy. Please search again in a moment.",
    "服务器繁忙，请稍后再试。",
    "伺服器忙碌中，請稍後再試。",
    "サーバーが混み合っています。しばらくしてからお試しください。",
    "El servidor está ocupado. Vuelva a buscar en un momento.",
    "Der Server ist ausgelastet. Bitte suchen Sie gleich noch einmal.",
  ],
  failed: [
    "The server did not answer. Please search again.",
    "服务器没有响应，请重试。",
    "伺服器沒有回應，請再試一次。",
    "サーバーから応答がありません。もう一度お試しください。",
    "El servidor no respondió. Vuelva a buscar.",
    "Der Server hat nicht geantwortet. Bitte suchen Sie noch einmal.",
  ],
  pages: ["Pages", "分页", "分頁", "ページ", "Páginas", "Seiten"],
  page: ["Page {page}", "第 {page} 页", "第 {page} 頁", "{page} ページ", "Página {page}", "Seite {page}"],
  prev: ["Previous", "上一页", "上一頁", "前へ", "Anterior", "Zurück"],
  next: ["Next", "下一页", "下一頁", "次へ", "Siguiente", "Weiter"],
  close: ["Close", "关闭", "關閉", "閉じる", "Cerrar", "Schließen"],
  noRecord: [
    "This record is not available.",
    "无法显示此记录。",
    "無法顯示此紀錄。",
    "この資料は表示できません。",
    "Este registro no está disponible.",
    "Dieser Eintrag ist nicht verfügbar.",
  ],
  elsewhere: [
    "See the picture on its own site",
    "在原网站查看图片",
    "在原網站檢視圖片",
    "提供元のサイトで画像を見る",
    "Ver la imagen en su sitio web",
    "Bild auf seiner Website ansehen",
  ],
  ownPage: [
    "See the record in its catalogue",
    "在原目录中查看记录",
    "在原目錄中檢視記錄",
    "提供元の目録で詳細を見る",
    "Ver la ficha en su catálogo",
    "Eintrag im Katalog ansehen",
  ],
};

let language = "en";

/** Returns a message in the page's language, with its {placeholders} filled in. */
export function t(key, values = {}) {
  return MESSAGES[key][LANGUAGES.indexOf(language)].replace(/\{(\w+)\}/g, (_, name) =>
    values[name].toLocaleString(language),
  );
}

export const languageName = (code) => new Intl.DisplayNames(language, { type: "language" }).of(code);

/** Sets the page's language to the requested one, or else the browser's, and returns it. */
export function setLanguage(asked) {
  language = [asked ?? "", ...navigator.languages, "en"].map(ours).find(Boolean);
  document.documentElement.lang = byId("ui").value = language;
  for (const element of document.querySelectorAll("[data-text], [data-label], [data-placeholder]")) {
    const { text, label, placeholder } = element.dataset;
    if (text) element.textContent = t(text);
    if (label) element.setAttribute("aria-label", t(label));
    if (placeholder) element.placeholder = t(placeholder);
  }
  return language;
}

function ours(tag) {
  if (/^zh\b/i.test(tag)) {
    return /^zh-(hant|tw|hk|mo)/i.test(tag) ? "zh-Hant" : "zh-Hans";
  }
  return LANGUAGES.find((code) => code === tag.split("-")[0].toLowerCase());
}
