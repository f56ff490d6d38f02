package dev.clir.translit.internal.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Simplified characters whose readings differ by more than their tone. */
final class Polyphones {
  private static final String READINGS =
      "阿a,e 艾ai,yi 扒ba,pa 柏bai,bo 伯bo,bai 薄bo,bao 堡bao,bu,pu 暴bao,pu 贲ben,bi 秘mi,bi"
          + " 辟bi,pi 便bian,pian 泊bo,po 卜bu,bo 埔pu,bu 参can,shen,cen 藏cang,zang 曾zeng,ceng"
          + " 查cha,zha 差cha,chai,ci 刹cha,sha 单dan,shan,chan 禅chan,shan 长chang,zhang"
          + " 朝chao,zhao 车che,ju 沈shen,chen 乘cheng,sheng 盛sheng,cheng 重zhong,chong"
          + " 仇chou,qiu 传chuan,zhuan 兹zi,ci 茨ci,zi 大da,dai 弹dan,tan 得de,dei 的de,di 地di,de"
          + " 提ti,di 调diao,tiao 都du,dou 度du,duo 顿dun,du 敦dun,dui 囤tun,dun 恶e,wu 番fan,pan"
          + " 冯feng,ping 佛fo,fu 否fou,pi 伽jia,ga,qie 咖ka,ga 盖gai,ge 干gan,qian"
          + " 给gei,ji 贾jia,gu 谷gu,yu 龟gui,jun,qiu 蛤ha,ge 行xing,hang 合he,ge 和he,huo,hu"
          + " 红hong,gong 会hui,kuai 奇qi,ji 其qi,ji 稽ji,qi 系xi,ji 茄qie,jia 见jian,xian"
          + " 降jiang,xiang 角jiao,jue 觉jue,jiao 校xiao,jiao 解jie,xie 句ju,gou 卡ka,qia"
          + " 喀ka,ke 壳ke,qiao 落luo,la,lao 乐le,yue 勒le,lei 肋lei,le 了le,liao 六liu,lu"
          + " 陆lu,liu 露lu,lou 绿lv,lu 率lv,shuai 络luo,lao 脉mai,mo 埋mai,man 蔓man,wan"
          + " 没mei,mo 冒mao,mo 万wan,mo 模mo,mu 抹mo,ma 摩mo,ma 牟mou,mu 缪miu,miao,mou"
          + " 那na,nuo,nei 娜na,nuo 呢ne,ni 讷ne,na 弄nong,long 区qu,ou 胖pang,pan 朴pu,piao,po"
          + " 屏ping,bing 迫po,pai 强qiang,jiang 亲qin,qing 覃tan,qin 若ruo,re 塞sai,se 色se,shai"
          + " 莎sha,suo 厦sha,xia 什shi,shen 折zhe,she 省sheng,xing 石shi,dan 识shi,zhi"
          + " 氏shi,zhi 属shu,zhu 说shuo,shui 思si,sai 似si,shi 宿su,xiu 汤tang,shang 拓tuo,ta"
          + " 尉wei,yu 蔚wei,yu 尾wei,yi 无wu,mo 夏xia,jia 纤xian,qian 削xue,xiao 叶ye,xie"
          + " 血xue,xie 邪xie,ye 殷yin,yan 於yu,wu 约yue,yao 择ze,zhai 翟zhai,di 扎zha,za"
          + " 着zhe,zhao,zhuo,zhu 召zhao,shao 仔zai,zi 琢zhuo,zuo 还hai,huan 浒hu,xu 芘bi,pi";

  private static final Map<Integer, List<String>> BY_CHARACTER = parse();

  private Polyphones() {}

  /** Returns all of a character's readings in pinyin, or none if it has only one. */
  static List<String> readings(int character) {
    return BY_CHARACTER.getOrDefault(character, List.of());
  }

  private static Map<Integer, List<String>> parse() {
    Map<Integer, List<String>> readings = new HashMap<>();
    for (String entry : READINGS.split(" ", -1)) {
      readings.put(entry.codePointAt(0), List.of(entry.substring(1).split(",", -1)));
    }
    return readings;
  }
}
