#!/bin/bash
# On the module path, where descriptors are enforced, commands print what they do on the class path.
set -euo pipefail
root=$PWD
./clir --version >/dev/null # Builds this checkout, if it has changed.
cd "$(mktemp -d)"
trap 'rm -rf "$PWD"' EXIT
ln -s "$root/samples" samples

# The web server's libraries stay on the class path; see clir-web/pom.xml.
libraries() { find "$root/clir-cli/target/lib" -name '*.jar' | grep -E "$@" '/(javalin|jetty|jakarta|kotlin)[^/]*$' | paste -s -d :; }
modular=(java -XX:TieredStopAtLevel=1 -cp "$(libraries)" -p "$root/clir-cli/target/clir.jar:$(libraries -v)"
  --add-modules dev.clir.corenlp,dev.clir.embed,dev.clir.opensearch,info.picocli,me.tongfei.progressbar -m dev.clir.cli)
same() {
  echo "$*"
  "${modular[@]}" "$@" >modular.out
  "$root/clir" "$@" >plain.out
  test -s plain.out
  diff plain.out modular.out
}

"${modular[@]}" index --index index samples/scotland.csv
same search --index index --explain --phrases all '1908年以前洛蒙湖上的兩艘蒸汽船'
same search --index index --format json 'ダンディーの港に浮かぶ船'
same search --index index 'Dampfschiffe vor Edinburg um 1900'
same suggest --index index 'barcos de pesca'
same run --index index --topics samples/topics.zh.tsv
cp plain.out zh.run
same eval samples/qrels.txt zh.run
echo '克萊德在1908年到了倫敦' >chinese.txt
same segment chinese.txt
same ner chinese.txt
echo 'Juan Miró vio Edimburgo' >spanish.txt
same ner --lang es spanish.txt
echo 克萊德 >name.txt
printf 'Clyde\nTay\n' >names.txt
same translit match --lang zh --method phoneme --candidates names.txt name.txt
printf 'la casa\tthe house\nla flor\tthe flower\n' >pairs.tsv
same ibm1 align pairs.tsv

export CLIR_HOME=$PWD/home # The other checks must find no model.
java "$root/clir-embed/src/fixtures/java/dev/clir/embed/fixtures/TinyModel.java" model Clyde Tay
"${modular[@]}" resources install meaning --model model
same embed names.txt
