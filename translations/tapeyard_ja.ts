<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Admission</name>
    <message>
        <source>its column %1 is blank, as when only other columns were read</source>
        <translation>列 %1 が空白です。他の列だけを読み出したファイルのようです</translation>
    </message>
    <message>
        <source>the dataset cannot have both %1 and %2, as one would be the other&apos;s folder</source>
        <translation>一方が他方のフォルダになるため、データセットに %1 と %2 の両方は入れられません</translation>
    </message>
    <message>
        <source>the dataset has another file named %1. Give the folder that holds both, or ask for overwriting</source>
        <translation>データセットには %1 という別のファイルがあります。両方を含むフォルダを指定するか、上書きを指定してください</translation>
    </message>
</context>
<context>
    <name>Adviser</name>
    <message>
        <source>Cache of %1, %2</source>
        <translation>キャッシュ %1、%2</translation>
    </message>
    <message>
        <source>A cache would help little.</source>
        <translation>キャッシュの効果はほとんど見込めません。</translation>
    </message>
    <message>
        <source>Even one that held everything would hit only %1 of the requests.</source>
        <translation>すべてを保持できるキャッシュでも、ヒットするのはリクエストの %1 だけです。</translation>
    </message>
    <message>
        <source>The cache stops helping at about %1.</source>
        <translation>キャッシュの効果は約 %1 で頭打ちになります。</translation>
    </message>
    <message>
        <source>At that size %1 hits %2 of the requests, and no cache can hit more than %3.</source>
        <translation>このサイズでは %1 でリクエストの %2 がヒットします。どのキャッシュでも上限は %3 です。</translation>
    </message>
    <message>
        <source>In a cache of %1, %2 hits more than lru.</source>
        <translation>%1 のキャッシュでは、%2 のほうが lru より多くヒットします。</translation>
    </message>
    <message>
        <source>It hits %1 against %2, and fetches %3 from tape against %4.</source>
        <translation>ヒット率は %2 に対して %1、テープからの読み出し量は %4 に対して %3 です。</translation>
    </message>
    <message>
        <source>Set aside %1 if files must stay on disk for three days.</source>
        <translation>ファイルをディスクに 3 日間残す必要がある場合は、%1 を確保してください。</translation>
    </message>
    <message>
        <source>That is the peak of this trace. Those files alone would serve %1 of the requests.</source>
        <translation>これはこのトレースのピーク値です。それらのファイルだけでリクエストの %1 に応答できます。</translation>
    </message>
    <message>
        <source>Spread the hot cassettes over the archivers.</source>
        <translation>高熱度のカセットを各アーカイバに分散してください。</translation>
    </message>
    <message>
        <source>A fifth of the cassettes gets %1 of the requests, so the archivers that hold them can queue while others idle.</source>
        <translation>カセットの 5 分の 1 にリクエストの %1 が集中しているため、ほかのアーカイバが空いていても、それらを持つアーカイバで待ちが生じることがあります。</translation>
    </message>
    <message>
        <source>Leave cassettes in their drives, and serve their requests together.</source>
        <translation>カセットをドライブに残し、そのリクエストをまとめて処理してください。</translation>
    </message>
    <message>
        <source>%1 of the requests are for a cassette that was requested in the ten minutes before.</source>
        <translation>リクエストの %1 は、直前の 10 分間にリクエストされたカセットに対するものです。</translation>
    </message>
    <message>
        <source>Dismount at once</source>
        <translation>すぐにアンロード</translation>
    </message>
    <message>
        <source>Count drives for the peak at %1, not for the mean.</source>
        <translation>ドライブ数は平均ではなく、%1 のピークに合わせてください。</translation>
    </message>
    <message>
        <source>That hour of the day has %1 times the mean load.</source>
        <translation>この時間帯の負荷は平均の %1 倍です。</translation>
    </message>
    <message>
        <source>Two more drives each</source>
        <translation>ドライブを 2 台ずつ追加</translation>
    </message>
</context>
<context>
    <name>AlarmBook</name>
    <message>
        <source>Give a reason, for whoever has the next shift.</source>
        <translation>次の担当者のために理由を入力してください。</translation>
    </message>
    <message>
        <source>An alarm can be shelved for up to 30 days.</source>
        <translation>アラームを保留できるのは最長 30 日です。</translation>
    </message>
    <message>
        <source>There is no alarm %1.</source>
        <translation>アラーム %1 はありません。</translation>
    </message>
    <message>
        <source>This alarm clears by itself when its cause has gone: %1</source>
        <translation>このアラームは原因がなくなると自動的に解消されます: %1</translation>
    </message>
    <message numerus="yes">
        <source>Cleared %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln 件のアラームをクリアしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Shelved %Ln alarm(s) for %1.</source>
        <translation>
            <numerusform>%Ln 件のアラームを保留しました (%1)。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took %Ln alarm(s) off the shelf.</source>
        <translation>
            <numerusform>%Ln 件のアラームの保留を解除しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>%Ln 件のアラームを確認しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>AlarmEvent</name>
    <message>
        <source>Raised: %1</source>
        <translation>発生: %1</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>解消: %1</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>確認: %1</translation>
    </message>
    <message>
        <source>Shelved for %1: %2</source>
        <translation>保留 (%1): %2</translation>
    </message>
    <message>
        <source>Taken off the shelf: %1</source>
        <translation>保留解除: %1</translation>
    </message>
</context>
<context>
    <name>AlarmKeeper</name>
    <message>
        <source>The barcode of the cassette in %1 cannot be read.</source>
        <translation>%1 のカセットのバーコードを読み取れません。</translation>
    </message>
    <message>
        <source>The barcodes of %L1 cassettes cannot be read; the first is in %2.</source>
        <translation>%L1 巻のカセットのバーコードを読み取れません。最初の 1 巻は %2 にあります。</translation>
    </message>
    <message>
        <source>%1 is the barcode of the cassettes in %2.</source>
        <translation>バーコード %1 が %2 のカセットで重複しています。</translation>
    </message>
    <message>
        <source>Its cause is still there: %1</source>
        <translation>原因がまだ残っています: %1</translation>
    </message>
    <message>
        <source>Another program has charge of this site&apos;s records. Do this there, or with tapeyard-cli.</source>
        <translation>このサイトの記録は別のプログラムが管理しています。そのプログラムか tapeyard-cli で操作してください。</translation>
    </message>
</context>
<context>
    <name>Analysis</name>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>Of them writes</source>
        <translation>うち書き込み</translation>
    </message>
    <message>
        <source>Lines skipped</source>
        <translation>スキップした行</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>Data requested</source>
        <translation>リクエストデータ量</translation>
    </message>
    <message>
        <source>Distinct data</source>
        <translation>重複を除くデータ量</translation>
    </message>
    <message>
        <source>From</source>
        <translation>開始日</translation>
    </message>
    <message>
        <source>Lasts</source>
        <translation>期間</translation>
    </message>
</context>
<context>
    <name>AnalyzeCommand</name>
    <message>
        <source>Explains a workload: its references, sizes, users, load and caches.</source>
        <translation>ワークロードの参照、サイズ、ユーザー、負荷、キャッシュを分析します。</translation>
    </message>
    <message>
        <source>TRACE</source>
        <translation>TRACE</translation>
    </message>
    <message>
        <source>Tables or servers&apos; logs; - for standard input.</source>
        <translation>表またはサーバーのログ。標準入力は - とします。</translation>
    </message>
    <message>
        <source>TRACE…</source>
        <translation>TRACE…</translation>
    </message>
    <message>
        <source>To count by: %1.</source>
        <translation>集計単位: %1。</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>分析中</translation>
    </message>
    <message>
        <source>the trace has more than 1,000 of these; choose a longer one</source>
        <translation>この単位ではトレースが 1,000 区間を超えます。より長い単位を選んでください</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>提案</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>これらの数値からは、変更すべき点は見当たりません。</translation>
    </message>
    <message>
        <source>To test it: tapeyard-cli compare SITE --trace TRACE %1</source>
        <translation>試すには: tapeyard-cli compare SITE --trace TRACE %1</translation>
    </message>
    <message>
        <source>%1, from 0 to %2</source>
        <translation>%1 (0～%2)</translation>
    </message>
</context>
<context>
    <name>AppendPoint</name>
    <message>
        <source>archive %1 is not on the tape as the catalogue has it</source>
        <translation>テープ上のアーカイブ %1 がカタログと一致しません</translation>
    </message>
    <message>
        <source>it holds more than the catalogue knows, behind archive %1</source>
        <translation>アーカイブ %1 の後ろに、カタログにないデータがあります</translation>
    </message>
    <message>
        <source>archive %1 was cut short, and never counted</source>
        <translation>アーカイブ %1 は途中で切れており、登録されていません</translation>
    </message>
    <message>
        <source>tape file %1 is not in the replica zone, so nothing was recycled</source>
        <translation>テープファイル %1 はレプリカ領域にないため、再利用しませんでした</translation>
    </message>
</context>
<context>
    <name>Appender</name>
    <message>
        <source>it has no room for more of these files</source>
        <translation>これ以上ファイルを入れる空きがありません</translation>
    </message>
    <message>
        <source>its name is not a plain relative path</source>
        <translation>名前が単純な相対パスではありません</translation>
    </message>
    <message>
        <source>its name and category are longer than %1 bytes</source>
        <translation>名前とカテゴリが %1 バイトを超えています</translation>
    </message>
    <message>
        <source>a copy needs its original&apos;s checksum</source>
        <translation>コピーにはオリジナルのチェックサムが必要です</translation>
    </message>
    <message>
        <source>it fits no cassette</source>
        <translation>どのカセットにも収まりません</translation>
    </message>
    <message>
        <source>its originals are closed, so it takes only heat replicas</source>
        <translation>オリジナルの追記は終了しており、熱度レプリカのみ書き込めます</translation>
    </message>
    <message>
        <source>its originals are not closed, so it takes no heat replicas</source>
        <translation>オリジナルの追記が終了していないため、熱度レプリカは書き込めません</translation>
    </message>
    <message>
        <source>it is full</source>
        <translation>満杯です</translation>
    </message>
    <message>
        <source>it does not fit an empty cassette</source>
        <translation>空のカセットにも収まりません</translation>
    </message>
</context>
<context>
    <name>Arguments</name>
    <message>
        <source>Language: %1.</source>
        <translation>言語: %1。</translation>
    </message>
    <message>
        <source>CODE</source>
        <translation>CODE</translation>
    </message>
    <message>
        <source>Requests to replay: a table or a server&apos;s log; - for standard input. Repeatable.</source>
        <translation>リプレイするリクエスト (表またはサーバーのログ)。標準入力は - とします。複数回指定できます。</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>Where the cassettes start, in place of the site&apos;s inventory.</source>
        <translation>カセットの初期配置。サイトのインベントリの代わりに使います。</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>%1 のいずれか。</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>Seed for generated requests and random choices.</source>
        <translation>リクエスト生成とランダムな選択に使うシード。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>The trace&apos;s columns by position, with _ for one to skip.</source>
        <translation>トレースの列を順に指定します。読み飛ばす列は _ とします。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>How the times are written: %1.</source>
        <translation>時刻の表記形式: %1。</translation>
    </message>
    <message>
        <source>STYLE</source>
        <translation>STYLE</translation>
    </message>
    <message>
        <source>For times that name none, as in Europe/Berlin or +09:00; by default UTC.</source>
        <translation>タイムゾーンのない時刻に使うゾーン (例: Europe/Berlin、+09:00)。既定は UTC です。</translation>
    </message>
    <message>
        <source>ZONE</source>
        <translation>ZONE</translation>
    </message>
    <message>
        <source>The decimal mark: point or comma.</source>
        <translation>小数点記号: point または comma。</translation>
    </message>
    <message>
        <source>MARK</source>
        <translation>MARK</translation>
    </message>
    <message>
        <source>Pass over rows that cannot be read, and count them.</source>
        <translation>読み込めない行をスキップし、その数を数えます。</translation>
    </message>
    <message>
        <source>The code page of files that are not Unicode, as in cp932.</source>
        <translation>Unicode でないファイルのコードページ (例: cp932)。</translation>
    </message>
    <message>
        <source>Overrides a key of the site file. Repeatable.</source>
        <translation>サイトファイルのキーを上書きします。複数回指定できます。</translation>
    </message>
    <message>
        <source>SECTION.KEY=VALUE</source>
        <translation>SECTION.KEY=VALUE</translation>
    </message>
    <message>
        <source>%1 See --help.</source>
        <translation>%1 --help を参照してください。</translation>
    </message>
    <message>
        <source>An argument is missing. See --help.</source>
        <translation>引数が足りません。--help を参照してください。</translation>
    </message>
    <message>
        <source>Did not expect %1. See --help.</source>
        <translation>%1 は想定外の引数です。--help を参照してください。</translation>
    </message>
    <message>
        <source>--%1 describes a trace, so it needs --trace.</source>
        <translation>--%1 はトレースについての指定のため、--trace が必要です。</translation>
    </message>
    <message>
        <source>Usage: %1 %2 %3</source>
        <translation>使い方: %1 %2 %3</translation>
    </message>
</context>
<context>
    <name>Assembly</name>
    <message>
        <source>what the catalogue says of %1 is damaged</source>
        <translation>カタログ内の %1 の情報が壊れています</translation>
    </message>
    <message>
        <source>it is cut short</source>
        <translation>途中で切れています</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>%1 のチェックサムが一致しません</translation>
    </message>
</context>
<context>
    <name>AuditCommand</name>
    <message>
        <source>Lists who did what, when and why, on a live site.</source>
        <translation>実サイトで誰がいつ何をなぜ行ったかを一覧表示します。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>How many entries to show.</source>
        <translation>表示する件数。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>a simulated site has no audit trail</source>
        <translation>シミュレーションサイトには監査証跡がありません</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>実行者</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
</context>
<context>
    <name>AxisUnit</name>
    <message>
        <source>bytes</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Batch</name>
    <message>
        <source>%1 cannot be written: %2; see cache.folder</source>
        <translation>%1 を書き込めません: %2。cache.folder を確認してください</translation>
    </message>
</context>
<context>
    <name>ByteSource</name>
    <message>
        <source>cannot keep a temporary copy (%1)</source>
        <translation>一時コピーを保存できません (%1)</translation>
    </message>
    <message>
        <source>this holds more than 64 GiB</source>
        <translation>内容が 64 GiB を超えています</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>標準入力</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>ファイルではなくフォルダです</translation>
    </message>
    <message>
        <source>this is a workbook or a zip archive; save its table as CSV</source>
        <translation>ブックまたは zip アーカイブです。表を CSV で保存してください</translation>
    </message>
    <message>
        <source>the file is damaged or cut short (%1)</source>
        <translation>ファイルが破損しているか、途中で切れています (%1)</translation>
    </message>
    <message>
        <source>this unpacks to more than %L1 times its size; if that is right, unpack it first</source>
        <translation>展開すると元の %L1 倍を超えます。それで正しい場合は、先に展開してください</translation>
    </message>
</context>
<context>
    <name>CacheCommand</name>
    <message>
        <source>Runs a trace through a disk cache alone.</source>
        <translation>トレースをディスクキャッシュのみで実行します。</translation>
    </message>
    <message>
        <source>TRACE</source>
        <translation>TRACE</translation>
    </message>
    <message>
        <source>The requests, with their files&apos; sizes.</source>
        <translation>ファイルサイズを含むリクエスト。</translation>
    </message>
    <message>
        <source>TRACE…</source>
        <translation>TRACE…</translation>
    </message>
    <message>
        <source>One of %1.</source>
        <translation>%1 のいずれか。</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>The cache&apos;s size, as in 128MiB.</source>
        <translation>キャッシュのサイズ (例: 128MiB)。</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>SIZE</translation>
    </message>
    <message>
        <source>For weighted: the c of P·S^c, from 0 to 1.</source>
        <translation>weighted 用: P·S^c の c (0～1)。</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>NUMBER</translation>
    </message>
    <message>
        <source>For residency: how long a file stays after each request.</source>
        <translation>residency 用: 各リクエスト後にファイルを保持する時間。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>シミュレーション中</translation>
    </message>
    <message>
        <source>Give the cache&apos;s size, as in --size 128MiB.</source>
        <translation>キャッシュのサイズを指定してください (例: --size 128MiB)。</translation>
    </message>
    <message>
        <source>a cache needs the file&apos;s size, from the column size</source>
        <translation>キャッシュには、列 size のファイルサイズが必要です</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>ヒット</translation>
    </message>
    <message>
        <source>Misses</source>
        <translation>ミス</translation>
    </message>
    <message>
        <source>Hit rate</source>
        <translation>ヒット率</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Fetched from tape</source>
        <translation>テープから取得</translation>
    </message>
    <message>
        <source>Not kept, for lack of room</source>
        <translation>容量不足で未保持</translation>
    </message>
    <message>
        <source>Room to keep all for %1</source>
        <translation>すべてを %1 保持するのに必要な容量</translation>
    </message>
    <message>
        <source>A cache of %1, policy %2 (simulated)</source>
        <translation>キャッシュ %1、ポリシー %2 (シミュレーション)</translation>
    </message>
</context>
<context>
    <name>CacheSweep</name>
    <message>
        <source>Hit rate against cache size</source>
        <translation>キャッシュサイズとヒット率</translation>
    </message>
    <message>
        <source>Hit rate</source>
        <translation>ヒット率</translation>
    </message>
    <message>
        <source>Bytes moved against cache size</source>
        <translation>キャッシュサイズと転送量</translation>
    </message>
    <message>
        <source>Fetched from tape</source>
        <translation>テープから取得</translation>
    </message>
    <message>
        <source>Cache size</source>
        <translation>キャッシュサイズ</translation>
    </message>
    <message>
        <source>in steps of 1, 2 and 5</source>
        <translation>1、2、5 刻み</translation>
    </message>
    <message>
        <source>No cache can hit more than %1; gopt knows the future.</source>
        <translation>どのキャッシュでもヒット率の上限は %1 です。gopt は将来のリクエストを知っています。</translation>
    </message>
    <message>
        <source>With no cache %1 is fetched, and with any at least %2.</source>
        <translation>読み出し量はキャッシュなしで %1、どのキャッシュでも最低 %2 です。</translation>
    </message>
    <message>
        <source>Estimated from %1 of the requests.</source>
        <translation>リクエストの %1 から推定しています。</translation>
    </message>
    <message>
        <source>Space that minimum residency needs</source>
        <translation>最低保持期間に必要な容量</translation>
    </message>
    <message>
        <source>Disk space at the peak</source>
        <translation>ピーク時のディスク容量</translation>
    </message>
    <message>
        <source>Hit rate under minimum residency</source>
        <translation>最低保持期間とヒット率</translation>
    </message>
    <message>
        <source>Time that a file stays after each request</source>
        <translation>各リクエスト後のファイル保持期間</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>To keep every file for three days takes %1.</source>
        <translation>すべてのファイルを 3 日間保持するには %1 が必要です。</translation>
    </message>
    <message>
        <source>Three days&apos; residency alone hits %1 of the requests.</source>
        <translation>3 日間の保持だけで、リクエストの %1 がヒットします。</translation>
    </message>
    <message>
        <source>The requests add up to more than 3 EB, which is too much to simulate.</source>
        <translation>リクエストの合計が 3 EB を超えるため、シミュレーションできません。</translation>
    </message>
</context>
<context>
    <name>Calendar</name>
    <message>
        <source>day %1</source>
        <translation>%1日目</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>%1 is not a time such as %2, or 3d12h since the first request</source>
        <translation>%1 は %2 のような時刻でも、3d12h のような最初のリクエストからの経過時間でもありません</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
</context>
<context>
    <name>CardPainter</name>
    <message>
        <source>no drives</source>
        <translation>ドライブなし</translation>
    </message>
    <message>
        <source>ports</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>robot failed · %L1</source>
        <translation>ロボット故障 · %L1</translation>
    </message>
    <message>
        <source>drained</source>
        <translation>ドレイン済み</translation>
    </message>
    <message>
        <source>draining</source>
        <translation>ドレイン中</translation>
    </message>
    <message>
        <source>%L1 waiting</source>
        <translation>待ち %L1</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>読み取り不可</translation>
    </message>
    <message>
        <source>scanning…</source>
        <translation>スキャン中…</translation>
    </message>
    <message>
        <source>reading…</source>
        <translation>読み取り中…</translation>
    </message>
    <message>
        <source>as of %1 ago</source>
        <translation>%1前の状態</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>運用停止</translation>
    </message>
    <message>
        <source>%L1 free</source>
        <translation>空き %L1</translation>
    </message>
</context>
<context>
    <name>CarrierProcess</name>
    <message>
        <source>%1 cannot be run: %2</source>
        <translation>%1 を実行できません: %2</translation>
    </message>
    <message>
        <source>%1 exited with status %2</source>
        <translation>%1 がステータス %2 で終了しました</translation>
    </message>
    <message>
        <source>%1 was ended by signal %2</source>
        <translation>%1 がシグナル %2 で終了しました</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>Carriers</name>
    <message>
        <source>The site file wants to run this for %1: %2</source>
        <translation>サイトファイルが %1 のために次の実行を求めています: %2</translation>
    </message>
    <message>
        <source>it has not reached %1 after %2</source>
        <translation>%2 経っても %1 に到着していません</translation>
    </message>
    <message>
        <source>Waiting for the command that was started earlier for %1.</source>
        <translation>%1 のために先に開始されたコマンドを待っています。</translation>
    </message>
    <message>
        <source>Running: %1</source>
        <translation>実行中: %1</translation>
    </message>
    <message>
        <source>Please carry %1 from %2 to %3.</source>
        <translation>%1 を %2 から %3 へ運んでください。</translation>
    </message>
    <message>
        <source>Between virtual libraries, give the move up and set the wagon&apos;s carrier to “automatic” in the site file.</source>
        <translation>仮想ライブラリ間では、この移動を中止し、サイトファイルでワゴンの carrier を「automatic」にしてください。</translation>
    </message>
</context>
<context>
    <name>CassetteSteps</name>
    <message>
        <source>forced labelling was interrupted, and is not taken up again unasked</source>
        <translation>強制ラベル付けが中断されました。指示がない限り再開しません</translation>
    </message>
    <message>
        <source>Labelling %1.</source>
        <translation>%1 をラベル付けしています。</translation>
    </message>
    <message>
        <source>Reading %1.</source>
        <translation>%1 を読み取っています。</translation>
    </message>
    <message>
        <source>it has a Tapeyard label that the catalogue does not know; a rebuild takes it in</source>
        <translation>カタログにない Tapeyard ラベルがあります。再構築すると取り込まれます</translation>
    </message>
    <message>
        <source>it is blank, but the catalogue has files on a cassette of this barcode</source>
        <translation>未使用ですが、カタログにはこのバーコードのカセットのファイルがあります</translation>
    </message>
    <message>
        <source>labelled</source>
        <translation>ラベル付け済み</translation>
    </message>
    <message>
        <source>labelled anew; copies destroyed: %1</source>
        <translation>ラベルを付け直しました。消去したコピー: %1</translation>
    </message>
    <message>
        <source>it is not the cassette that the catalogue knows: %1</source>
        <translation>カタログに登録されたカセットではありません: %1</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>スキップしました (%1)</translation>
    </message>
    <message>
        <source>nothing on it can be read</source>
        <translation>内容をまったく読み取れません</translation>
    </message>
    <message>
        <source>it is damaged; bad copies: %1 of %2</source>
        <translation>破損しています。不良コピー: %2 件中 %1 件</translation>
    </message>
    <message>
        <source>it is not the cassette that the catalogue knows</source>
        <translation>カタログに登録されたカセットではありません</translation>
    </message>
    <message>
        <source>good copies: %1</source>
        <translation>正常なコピー: %1</translation>
    </message>
    <message>
        <source>its copy on %1 is bad; the one on %2 is good</source>
        <translation>%1 上のコピーは不良です。%2 上のコピーは正常です</translation>
    </message>
    <message>
        <source>its copy on %1 is bad, and no good one is known</source>
        <translation>%1 上のコピーは不良で、正常なコピーは見つかっていません</translation>
    </message>
    <message>
        <source>what the catalogue had on it is no longer there, and is retired</source>
        <translation>カタログにあった内容はもう存在しないため、使用終了としました</translation>
    </message>
</context>
<context>
    <name>CassetteStudy</name>
    <message>
        <source>Requests for each cassette</source>
        <translation>カセットごとのリクエスト数</translation>
    </message>
    <message>
        <source>Requests for the cassette</source>
        <translation>カセットへのリクエスト数</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Requests for each cassette: %1 on average. %2 of the cassettes were requested only once.</source>
        <translation>カセットごとのリクエストは平均 %1 件です。カセットの %2 は 1 回しかリクエストされていません。</translation>
    </message>
    <message>
        <source>The most requested cassettes</source>
        <translation>リクエストの多いカセット</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>Together they get %1 of the requests.</source>
        <translation>これらでリクエストの %1 を占めます。</translation>
    </message>
    <message>
        <source>Time until a cassette is wanted again</source>
        <translation>カセットの再リクエストまでの時間</translation>
    </message>
    <message>
        <source>Time since its last request</source>
        <translation>前回のリクエストからの時間</translation>
    </message>
    <message>
        <source>%1 of all requests are for a cassette that was requested in the ten minutes before.</source>
        <translation>全リクエストの %1 は、直前の 10 分間にリクエストされたカセットに対するものです。</translation>
    </message>
    <message>
        <source>No cassette was requested twice.</source>
        <translation>2 回リクエストされたカセットはありません。</translation>
    </message>
    <message>
        <source>Files against cassettes, for each user request</source>
        <translation>ユーザーリクエストごとのファイル数とカセット数</translation>
    </message>
    <message>
        <source>Files in the user request</source>
        <translation>ユーザーリクエスト内のファイル数</translation>
    </message>
    <message>
        <source>User requests</source>
        <translation>ユーザーリクエスト</translation>
    </message>
    <message>
        <source>The mean user request has %1 files on %2 cassettes. A pause of over five minutes ends one.</source>
        <translation>ユーザーリクエストは平均でファイル %1 個、カセット %2 巻です。5 分を超える間隔を区切りとします。</translation>
    </message>
</context>
<context>
    <name>CassetteTrouble</name>
    <message>
        <source>Retired</source>
        <translation>使用終了</translation>
    </message>
</context>
<context>
    <name>CatalogueCommands</name>
    <message>
        <source>Search the catalogue</source>
        <translation>カタログを検索する</translation>
    </message>
    <message>
        <source>Give up a lasting copy</source>
        <translation>永続コピーを放棄する</translation>
    </message>
    <message>
        <source>Write the site&apos;s requests as a trace, to be replayed</source>
        <translation>サイトのリクエストをリプレイ用のトレースに書き出す</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>original</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>lasting</source>
        <translation>永続</translation>
    </message>
    <message>
        <source>heat replica</source>
        <translation>熱度レプリカ</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>不良</translation>
    </message>
    <message>
        <source>unverified</source>
        <translation>未検証</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>使用終了</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>[TEXT]</source>
        <translation>[TEXT]</translation>
    </message>
    <message>
        <source>List the files whose names hold TEXT, with their versions and copies.</source>
        <translation>名前に TEXT を含むファイルを、バージョンとコピーとともに一覧表示します。</translation>
    </message>
    <message>
        <source>At most so many names; by default 1000.</source>
        <translation>表示する名前の上限。既定は 1000。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>アーカイブ日時</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>No file was found.</source>
        <translation>ファイルが見つかりません。</translation>
    </message>
    <message>
        <source>There are more; raise --limit, or search for a longer text.</source>
        <translation>ほかにもあります。--limit を増やすか、より長い文字列で検索してください。</translation>
    </message>
    <message>
        <source>NAME BARCODE</source>
        <translation>NAME BARCODE</translation>
    </message>
    <message>
        <source>Stop counting on a file&apos;s lasting copy on this cassette. The last good copy is never dropped.</source>
        <translation>このカセット上にあるファイルの永続コピーを放棄します。最後の正常なコピーは放棄されません。</translation>
    </message>
    <message>
        <source>This version, in place of the newest.</source>
        <translation>最新版の代わりに使うバージョン。</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>監査証跡に残す理由。</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>This site is only watched. To change its catalogue, set its control to manual.</source>
        <translation>このサイトは監視のみです。カタログを変更するには、control を manual にしてください。</translation>
    </message>
    <message>
        <source>The copy of %1 on %2 is dropped.</source>
        <translation>%2 上の %1 のコピーを放棄しました。</translation>
    </message>
    <message>
        <source>The catalogue has no lasting copy of %1 on %2. Originals and heat replicas are not dropped.</source>
        <translation>カタログには %2 上の %1 の永続コピーがありません。オリジナルと熱度レプリカは放棄できません。</translation>
    </message>
    <message>
        <source>FILE.csv</source>
        <translation>FILE.csv</translation>
    </message>
    <message>
        <source>Write the site&apos;s archives and recalls as a trace, and beside it a simulated site to replay it on.</source>
        <translation>サイトのアーカイブとリコールをトレースに書き出し、リプレイ用のシミュレーションサイトも同じ場所に作成します。</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>トレース</translation>
    </message>
    <message>
        <source>Simulated site</source>
        <translation>シミュレーションサイト</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>インベントリ</translation>
    </message>
    <message>
        <source>To replay</source>
        <translation>リプレイ方法</translation>
    </message>
</context>
<context>
    <name>CatalogueShares</name>
    <message>
        <source>No archived file has a category yet. Give one when you archive.</source>
        <translation>カテゴリを持つアーカイブ済みファイルはまだありません。アーカイブ時に指定してください。</translation>
    </message>
</context>
<context>
    <name>CauseRule</name>
    <message>
        <source>Unknown</source>
        <translation>不明</translation>
    </message>
    <message>
        <source>A newer Tapeyard raised this. Clear it once it has been seen to.</source>
        <translation>新しいバージョンの Tapeyard が出したアラームです。対処後にクリアしてください。</translation>
    </message>
    <message>
        <source>Failed drive</source>
        <translation>ドライブ故障</translation>
    </message>
    <message>
        <source>Keep the drive out of service until it is repaired. Then put it back into service.</source>
        <translation>修理が終わるまでドライブを運用停止のままにしてください。その後、運用を再開してください。</translation>
    </message>
    <message>
        <source>Failed robot</source>
        <translation>ロボット故障</translation>
    </message>
    <message>
        <source>Have the robot repaired. Until then, no cassette in this archiver can be moved.</source>
        <translation>ロボットを修理してください。それまでこのアーカイバのカセットは移動できません。</translation>
    </message>
    <message>
        <source>Failed wagon</source>
        <translation>ワゴン故障</translation>
    </message>
    <message>
        <source>Have the wagon repaired. Cassettes go round it where there is another way.</source>
        <translation>ワゴンを修理してください。別の経路があれば、カセットは迂回します。</translation>
    </message>
    <message>
        <source>Unreachable library</source>
        <translation>ライブラリ応答なし</translation>
    </message>
    <message>
        <source>Check the library&apos;s power, cables and network. Tapeyard keeps trying by itself.</source>
        <translation>ライブラリの電源、ケーブル、ネットワークを確認してください。Tapeyard は自動的に再試行を続けます。</translation>
    </message>
    <message>
        <source>Open door or magazine</source>
        <translation>ドアまたはマガジンが開放</translation>
    </message>
    <message>
        <source>Close the door, put the magazines back, and see that the library&apos;s own panel shows it online.</source>
        <translation>ドアを閉め、マガジンを戻し、ライブラリ本体のパネルがオンライン表示になることを確認してください。</translation>
    </message>
    <message>
        <source>Stuck move</source>
        <translation>移動の停滞</translation>
    </message>
    <message>
        <source>Look at the robot and the wagon, and find out where the cassette is. Never pull one out of a drive.</source>
        <translation>ロボットとワゴンを点検し、カセットの所在を確認してください。ドライブからは決して引き抜かないでください。</translation>
    </message>
    <message>
        <source>Database unusable</source>
        <translation>データベース使用不可</translation>
    </message>
    <message>
        <source>Make room on its disk, or restore it from a backup, and open the site again.</source>
        <translation>ディスクの空きを確保するか、バックアップから復元して、サイトを開き直してください。</translation>
    </message>
    <message>
        <source>Files without a good copy</source>
        <translation>正常なコピーのないファイル</translation>
    </message>
    <message>
        <source>Clean the drive, and verify the cassette again; that names the files. If they stay bad, archive them again from their source.</source>
        <translation>ドライブをクリーニングしてからカセットを再検証してください。該当するファイル名が表示されます。不良のままの場合は、元のデータから再度アーカイブしてください。</translation>
    </message>
    <message>
        <source>Bad copies</source>
        <translation>不良コピー</translation>
    </message>
    <message>
        <source>Evacuate the cassette, which makes new copies from the good ones.</source>
        <translation>カセットを退避してください。正常なコピーから新しいコピーが作成されます。</translation>
    </message>
    <message>
        <source>Worn cassette</source>
        <translation>カセット劣化</translation>
    </message>
    <message>
        <source>Copy its data elsewhere soon, with Evacuate if Tapeyard wrote it. Then clear this alarm.</source>
        <translation>早めにデータをほかへコピーしてください。Tapeyard で書いたものなら「退避」を使えます。その後、このアラームをクリアしてください。</translation>
    </message>
    <message>
        <source>Drive warning</source>
        <translation>ドライブ警告</translation>
    </message>
    <message>
        <source>Look the warning up in the drive&apos;s manual. If it comes back, take the drive out of service.</source>
        <translation>ドライブのマニュアルで警告の内容を調べてください。再発する場合は、ドライブを運用停止にしてください。</translation>
    </message>
    <message>
        <source>Drive not reached</source>
        <translation>ドライブ未接続</translation>
    </message>
    <message>
        <source>Check the drive&apos;s cable, or list the drives under tape_drives in the site file.</source>
        <translation>ドライブのケーブルを確認するか、サイトファイルの tape_drives にドライブを列挙してください。</translation>
    </message>
    <message>
        <source>Cleaning due</source>
        <translation>クリーニング時期</translation>
    </message>
    <message>
        <source>Clean the drive when it is next empty.</source>
        <translation>次にドライブが空になったらクリーニングしてください。</translation>
    </message>
    <message>
        <source>Cleaning cassette used up</source>
        <translation>クリーニングカセット使用済み</translation>
    </message>
    <message>
        <source>Export it, and import a new one.</source>
        <translation>搬出して、新しいものを搬入してください。</translation>
    </message>
    <message>
        <source>Unreadable barcode</source>
        <translation>バーコード読み取り不可</translation>
    </message>
    <message>
        <source>Export the cassette, clean or replace its label, and import it again.</source>
        <translation>カセットを搬出し、ラベルを清掃または交換してから、再度搬入してください。</translation>
    </message>
    <message>
        <source>Duplicate barcode</source>
        <translation>バーコード重複</translation>
    </message>
    <message>
        <source>Export the cassette that does not belong here, and give it a label of its own.</source>
        <translation>ここにあるべきでないカセットを搬出し、固有のラベルを貼ってください。</translation>
    </message>
    <message>
        <source>Scan needed</source>
        <translation>要スキャン</translation>
    </message>
    <message>
        <source>Run an inventory scan of the archiver.</source>
        <translation>アーカイバのインベントリスキャンを実行してください。</translation>
    </message>
    <message>
        <source>Places missing</source>
        <translation>場所の欠落</translation>
    </message>
    <message>
        <source>Put the magazine back, or correct the wagon&apos;s ports in the site file.</source>
        <translation>マガジンを戻すか、サイトファイルのワゴンのポートを修正してください。</translation>
    </message>
    <message>
        <source>No free slots</source>
        <translation>空きスロットなし</translation>
    </message>
    <message>
        <source>Export cold cassettes. Without a free slot, none can be imported or migrated.</source>
        <translation>低熱度のカセットを搬出してください。空きスロットがないと、搬入もマイグレーションもできません。</translation>
    </message>
    <message>
        <source>Long queue</source>
        <translation>待ち行列過多</translation>
    </message>
    <message>
        <source>See on the Requests screen what they wait for. Put drives back into service, or allow migration.</source>
        <translation>リクエスト画面で待ちの原因を確認してください。ドライブの運用を再開するか、マイグレーションを許可してください。</translation>
    </message>
    <message>
        <source>Heat imbalance</source>
        <translation>熱度の偏り</translation>
    </message>
    <message>
        <source>Use Balance now, or turn background migration on in the settings.</source>
        <translation>「今すぐ平準化」を使うか、設定でバックグラウンドマイグレーションを有効にしてください。</translation>
    </message>
    <message>
        <source>Waiting for an operator</source>
        <translation>オペレータ待ち</translation>
    </message>
    <message>
        <source>Do what it asks, or give the move up in the panel below the Floor.</source>
        <translation>指示に従うか、フロアの下のパネルで移動を中止してください。</translation>
    </message>
    <message>
        <source>High</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>低</translation>
    </message>
</context>
<context>
    <name>Changer</name>
    <message>
        <source>this device is not a changer</source>
        <translation>このデバイスはチェンジャではありません</translation>
    </message>
    <message>
        <source>it gives no usable list of its elements (mode page 1Dh)</source>
        <translation>有効なエレメント一覧を返しません (モードページ 1Dh)</translation>
    </message>
    <message>
        <source>its contents kept changing while they were read</source>
        <translation>読み取り中に内容が変わり続けました</translation>
    </message>
    <message>
        <source>it has no element %1</source>
        <translation>エレメント %1 がありません</translation>
    </message>
    <message>
        <source>it does not report element %1; is a magazine out?</source>
        <translation>エレメント %1 が報告されません。マガジンが外れていませんか？</translation>
    </message>
    <message>
        <source>the source, element %1, is empty</source>
        <translation>移動元のエレメント %1 は空です</translation>
    </message>
    <message>
        <source>the source, element %1, holds %2 and not %3</source>
        <translation>移動元のエレメント %1 にあるのは %3 ではなく %2 です</translation>
    </message>
    <message>
        <source>the destination, element %1, is full</source>
        <translation>移動先のエレメント %1 はふさがっています</translation>
    </message>
    <message>
        <source>the gripper holds another cassette</source>
        <translation>グリッパが別のカセットを持っています</translation>
    </message>
    <message>
        <source>the robot still cannot reach element %1, %2 s after the drive ejected</source>
        <translation>ドライブの排出から %2 秒経っても、ロボットがエレメント %1 にアクセスできません</translation>
    </message>
    <message>
        <source>the cassette is neither in element %1, nor in %2, nor in the gripper</source>
        <translation>カセットがエレメント %1 にも %2 にもグリッパにもありません</translation>
    </message>
    <message>
        <source>elements %1 and %2 both hold what could be the cassette</source>
        <translation>エレメント %1 と %2 の両方に、該当しうるカセットがあります</translation>
    </message>
    <message>
        <source>the robot may still be moving</source>
        <translation>ロボットがまだ動いている可能性があります</translation>
    </message>
    <message>
        <source>it reported a move as done, but the cassette has not arrived</source>
        <translation>移動完了と報告されましたが、カセットが到着していません</translation>
    </message>
    <message>
        <source>the move was called off before it was sent</source>
        <translation>移動は送信前に取り消されました</translation>
    </message>
</context>
<context>
    <name>Changers</name>
    <message>
        <source>this device is not a changer</source>
        <translation>このデバイスはチェンジャではありません</translation>
    </message>
    <message>
        <source>The robot may still be moving</source>
        <translation>ロボットがまだ動いている可能性があります</translation>
    </message>
    <message>
        <source>the scan was called off before it was sent</source>
        <translation>スキャンは送信前に取り消されました</translation>
    </message>
</context>
<context>
    <name>Chart</name>
    <message>
        <source>This needs the column “%1”, which the trace lacks.</source>
        <translation>列「%1」が必要ですが、このトレースにはありません。</translation>
    </message>
    <message>
        <source>This needs the columns “%1” and “%2”, which the trace lacks.</source>
        <translation>列「%1」と「%2」が必要ですが、このトレースにはありません。</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%L1 bytes</source>
        <translation>%L1 バイト</translation>
    </message>
</context>
<context>
    <name>CheaperLayout</name>
    <message>
        <source>cassettes to mount: %1 with the copies by category, against %2 in order of time</source>
        <translation>マウントするカセット: カテゴリ別コピーでは %1、時系列順では %2</translation>
    </message>
    <message>
        <source>cassettes to mount: %1, in order of time</source>
        <translation>マウントするカセット: %1 (時系列順)</translation>
    </message>
</context>
<context>
    <name>CodePage</name>
    <message>
        <source>%1 is not an encoding such as cp1252, cp1251, cp932 or gbk</source>
        <translation>%1 は cp1252、cp1251、cp932、gbk のようなエンコーディングではありません</translation>
    </message>
</context>
<context>
    <name>ColumnLister</name>
    <message>
        <source>nothing was written</source>
        <translation>何も書き込まれませんでした</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>スキップしました (%1)</translation>
    </message>
    <message>
        <source>there is no Parquet file to write</source>
        <translation>書き込む Parquet ファイルがありません</translation>
    </message>
    <message>
        <source>another file is already being written as %1</source>
        <translation>別のファイルがすでに %1 として書き込まれています</translation>
    </message>
    <message>
        <source>it is in the dataset already</source>
        <translation>すでにデータセットにあります</translation>
    </message>
    <message>
        <source>the dataset has no version %1 of it</source>
        <translation>データセットにそのバージョン %1 はありません</translation>
    </message>
    <message>
        <source>the dataset has no file or folder of this name</source>
        <translation>データセットにこの名前のファイルやフォルダはありません</translation>
    </message>
    <message>
        <source>only the selected columns can be read from these files; the others are blank</source>
        <translation>これらのファイルから読めるのは選択した列だけです。他の列は空白です</translation>
    </message>
</context>
<context>
    <name>ColumnSteps</name>
    <message>
        <source>Putting the files together in %1.</source>
        <translation>%1 でファイルを組み立てています。</translation>
    </message>
    <message>
        <source>the dataset has changed; mount it again</source>
        <translation>データセットが変更されました。マウントし直してください</translation>
    </message>
    <message>
        <source>it already exists in %1, and overwriting was not asked for</source>
        <translation>%1 にすでに存在し、上書きは指定されていません</translation>
    </message>
    <message>
        <source>it is there already, and whole</source>
        <translation>完全なファイルがすでにあります</translation>
    </message>
    <message>
        <source>a whole file is there, and is not replaced with only some columns</source>
        <translation>完全なファイルがあるため、一部の列だけのものには置き換えません</translation>
    </message>
</context>
<context>
    <name>ColumnarCommands</name>
    <message>
        <source>List the column chunks of a Parquet file</source>
        <translation>Parquet ファイルの列チャンクを一覧表示する</translation>
    </message>
    <message>
        <source>Write Parquet files to tape, grouped by column in each wrap</source>
        <translation>Parquet ファイルをラップごとに列でまとめてテープに書き込む</translation>
    </message>
    <message>
        <source>Bring a dataset back, whole or only some columns</source>
        <translation>データセットの全体または一部の列を取り出す</translation>
    </message>
    <message>
        <source>Show a dataset as a folder, and fetch columns as they are read</source>
        <translation>データセットをフォルダとして表示し、読まれた列を取得する</translation>
    </message>
    <message>
        <source>List the datasets, or one&apos;s columns</source>
        <translation>データセット、またはその列を一覧表示する</translation>
    </message>
    <message>
        <source>Lists where the column chunks of a Parquet file lie.</source>
        <translation>Parquet ファイルの列チャンクの位置を一覧表示します。</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>The Parquet file.</source>
        <translation>Parquet ファイル。</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Row group</source>
        <translation>行グループ</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>オフセット</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>バイト</translation>
    </message>
    <message>
        <source>Rows: %1; columns: %2; footer: %3.</source>
        <translation>行: %1、列: %2、フッター: %3。</translation>
    </message>
    <message>
        <source>Writes Parquet files, or folders of them, to tape. Each wrap&apos;s worth is grouped by column.</source>
        <translation>Parquet ファイルまたはそのフォルダをテープに書き込みます。1 ラップ分ごとに列でまとめます。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>SITE DATASET FILE...</source>
        <translation>SITE DATASET FILE...</translation>
    </message>
    <message>
        <source>Let a file take the place of the dataset&apos;s file of the same name.</source>
        <translation>データセット内の同名のファイルを置き換えます。</translation>
    </message>
    <message>
        <source>In place of files: watch this folder until Ctrl+C, and write what arrives.</source>
        <translation>ファイルの代わりに、Ctrl+C までこのフォルダを監視し、届いたものを書き込みます。</translation>
    </message>
    <message>
        <source>DIR</source>
        <translation>DIR</translation>
    </message>
    <message>
        <source>A spooled file is taken once it has not changed for so long.</source>
        <translation>届いたファイルは、この時間変更がなければ取り込まれます。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>Write a partial wrap once a spooled file has waited so long.</source>
        <translation>ファイルがこの時間待機したら、ラップが満たなくても書き込みます。</translation>
    </message>
    <message>
        <source>Give either the files to write, or --spool DIR.</source>
        <translation>書き込むファイルか --spool DIR のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>Restores a dataset&apos;s files. With --select they are sparse: they hold their footers and those columns, and the others cannot be read.</source>
        <translation>データセットのファイルを復元します。--select を付けるとスパースファイルになり、フッターと指定した列だけを含みます。他の列は読めません。</translation>
    </message>
    <message>
        <source>The folder in which the files appear.</source>
        <translation>ファイルの出力先フォルダ。</translation>
    </message>
    <message>
        <source>Only these columns, as in time,speed.</source>
        <translation>これらの列だけ (例: time,speed)。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>Replace files that are there.</source>
        <translation>既存のファイルを置き換えます。</translation>
    </message>
    <message>
        <source>Lists the datasets on tape, or the columns of one.</source>
        <translation>テープ上のデータセット、またはその列を一覧表示します。</translation>
    </message>
    <message>
        <source>SITE [DATASET]</source>
        <translation>SITE [DATASET]</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>データセット</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Wraps</source>
        <translation>ラップ</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>読み取り回数</translation>
    </message>
    <message>
        <source>There is no dataset yet. Write one with: columnar write</source>
        <translation>データセットはまだありません。columnar write で書き込んでください</translation>
    </message>
    <message>
        <source>SITE DATASET [NAME...] --to DIR</source>
        <translation>SITE DATASET [NAME...] --to DIR</translation>
    </message>
    <message>
        <source>This version of each file, in place of the newest.</source>
        <translation>最新版の代わりに使う、各ファイルのバージョン。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>List the dataset&apos;s files in place of its columns.</source>
        <translation>列の代わりにデータセットのファイルを一覧表示します。</translation>
    </message>
    <message>
        <source>Damaged files</source>
        <translation>破損ファイル</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>破損</translation>
    </message>
</context>
<context>
    <name>Columns</name>
    <message>
        <source>there is no column %1; did you mean %2? Write _ for a column to skip</source>
        <translation>列 %1 はありません。%2 のことですか？ 読み飛ばす列は _ としてください</translation>
    </message>
    <message>
        <source>the column %1 is named twice</source>
        <translation>列 %1 が 2 回指定されています</translation>
    </message>
    <message>
        <source>a trace needs the column time, and one of file and cassette</source>
        <translation>トレースには列 time と、file または cassette が必要です</translation>
    </message>
</context>
<context>
    <name>ColumnsCommand</name>
    <message>
        <source>Models how long some columns take to read in each layout: those of a site&apos;s dataset, or else Iizawa&apos;s table I.</source>
        <translation>各レイアウトで列の読み出しにかかる時間をモデル計算します。対象はサイトのデータセット、なければ Iizawa の表 I です。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>[SITE DATASET]</source>
        <translation>[SITE DATASET]</translation>
    </message>
    <message>
        <source>The columns to read, as in time,speed.</source>
        <translation>読み出す列 (例: time,speed)。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Give the dataset after the site.</source>
        <translation>サイトの後にデータセットを指定してください。</translation>
    </message>
    <message>
        <source>Many files of 1 GB</source>
        <translation>1 GB のファイル多数</translation>
    </message>
    <message>
        <source>Wrap-aware, column after column</source>
        <translation>ラップ対応、1 列ずつ</translation>
    </message>
    <message>
        <source>Wrap-aware, in one planned pass</source>
        <translation>ラップ対応、計画した 1 回の走査</translation>
    </message>
    <message>
        <source>The same, with these columns placed first</source>
        <translation>同上、これらの列を先頭に配置</translation>
    </message>
    <message>
        <source>One big file</source>
        <translation>大きなファイル 1 つ</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>レイアウト</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み出し</translation>
    </message>
    <message>
        <source>Seeking</source>
        <translation>シーク</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Modelled on LTO-7, from the start of the tape.</source>
        <translation>LTO-7 でテープ先頭からのモデル計算です。</translation>
    </message>
    <message>
        <source>table I</source>
        <translation>表 I</translation>
    </message>
</context>
<context>
    <name>CompareCommand</name>
    <message>
        <source>Simulates one workload under several policies or changes to the site.</source>
        <translation>1 つのワークロードを、複数のポリシーやサイトの変更のもとでシミュレーションします。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Presets or orders, with commas between them.</source>
        <translation>プリセットまたは処理順序 (カンマ区切り)。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>A what-if, as in &quot;More drives: archiver.drives+=2&quot; or load=2. Repeatable.</source>
        <translation>仮定する変更 (例: &quot;ドライブ増設: archiver.drives+=2&quot;、load=2)。複数回指定できます。</translation>
    </message>
    <message>
        <source>CHANGE</source>
        <translation>CHANGE</translation>
    </message>
    <message>
        <source>Factors on the rate of requests, as in 0.5,1,2.</source>
        <translation>リクエスト頻度の倍率 (例: 0.5,1,2)。</translation>
    </message>
    <message>
        <source>How many seeds to run, for confidence intervals.</source>
        <translation>信頼区間を求めるために実行するシードの数。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Write every figure to this CSV file.</source>
        <translation>すべての数値をこの CSV ファイルに書き出します。</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>シミュレーション中</translation>
    </message>
    <message>
        <source>Say what to compare, with --policies, --change or --loads.</source>
        <translation>--policies、--change、--loads のいずれかで比較対象を指定してください。</translation>
    </message>
    <message>
        <source>%1, load %L2×</source>
        <translation>%1、負荷 %L2×</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (シミュレーション)</translation>
    </message>
    <message numerus="yes">
        <source>Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>%Ln 個のシードの平均と 95% 信頼区間。</numerusform>
        </translation>
    </message>
    <message>
        <source>Response, seconds</source>
        <translation>応答時間 (秒)</translation>
    </message>
    <message>
        <source>First byte, seconds</source>
        <translation>先頭バイト (秒)</translation>
    </message>
</context>
<context>
    <name>ComparisonJob</name>
    <message>
        <source>%1, %2</source>
        <comment>a policy, and a change</comment>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>A trace gives the same run for every seed, so it has no confidence interval.</source>
        <translation>トレースはどのシードでも同じ結果になるため、信頼区間はありません。</translation>
    </message>
    <message>
        <source>A comparison has at most %L1 runs.</source>
        <translation>1 回の比較で実行できるのは最大 %L1 回です。</translation>
    </message>
    <message>
        <source>%1 overrides that part of every preset.</source>
        <translation>%1 は、すべてのプリセットの該当部分を上書きします。</translation>
    </message>
    <message>
        <source>A request for a file that is already being fetched counts as a cache hit.</source>
        <translation>すでに取得中のファイルへのリクエストは、キャッシュヒットとして数えます。</translation>
    </message>
    <message>
        <source>In some runs not every request could be served. Their times leave those out.</source>
        <translation>一部の実行では処理できないリクエストがありました。それらは時間の集計に含まれません。</translation>
    </message>
</context>
<context>
    <name>ComparisonPlots</name>
    <message>
        <source>Response</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>First byte</source>
        <translation>先頭バイト</translation>
    </message>
    <message>
        <source>%1, against load</source>
        <translation>負荷別の%1</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>負荷倍率</translation>
    </message>
    <message>
        <source>Requests an hour</source>
        <translation>リクエスト数/時</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 at load %L2×</source>
        <translation>%1 (負荷 %L2×)</translation>
    </message>
    <message>
        <source>Load %L1×</source>
        <translation>負荷 %L1×</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>パーセント</translation>
    </message>
    <message>
        <source>GB</source>
        <translation>GB</translation>
    </message>
    <message>
        <source>In the whole run</source>
        <translation>実行全体</translation>
    </message>
    <message>
        <source>%1 over time, at load %L2×</source>
        <translation>%1の推移 (負荷 %L2×)</translation>
    </message>
    <message>
        <source>Day of arrival</source>
        <translation>到着時点 (日)</translation>
    </message>
    <message>
        <source>Hour of arrival</source>
        <translation>到着時点 (時間)</translation>
    </message>
    <message>
        <source>Mean seconds</source>
        <translation>平均 (秒)</translation>
    </message>
    <message>
        <source>%1 after %2, with the first seed</source>
        <translation>%2 経過時点で %1 (最初のシード)</translation>
    </message>
    <message>
        <source>%1 by percentile, at load %L2×</source>
        <translation>パーセンタイル別の%1 (負荷 %L2×)</translation>
    </message>
    <message>
        <source>Percentile</source>
        <translation>パーセンタイル</translation>
    </message>
    <message>
        <source>50th</source>
        <translation>50</translation>
    </message>
    <message>
        <source>95th</source>
        <translation>95</translation>
    </message>
    <message>
        <source>99th</source>
        <translation>99</translation>
    </message>
    <message>
        <source>longest</source>
        <translation>最長</translation>
    </message>
    <message>
        <source>%1: %2 s</source>
        <translation>%1: %2 秒</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A console for robotic tape archivers joined by wagons.</source>
        <translation>ワゴンで連結されたロボット式テープアーカイバのコンソール。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>A site file, or saved mtx status output. Without one, a simulated site opens.</source>
        <translation>サイトファイル、または保存した mtx status の出力。省略するとシミュレーションサイトを開きます。</translation>
    </message>
    <message>
        <source>[SITE]</source>
        <translation>[SITE]</translation>
    </message>
    <message>
        <source>Start this long after the first request, as in 3d12h.</source>
        <translation>最初のリクエストからこの時間が経過した時点で開始します (例: 3d12h)。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>The screen to show, such as floor, requests or alarms.</source>
        <translation>表示する画面 (floor、requests、alarms など)。</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NAME</translation>
    </message>
    <message>
        <source>The window&apos;s size, as in 1920x1080.</source>
        <translation>ウィンドウのサイズ (例: 1920x1080)。</translation>
    </message>
    <message>
        <source>WxH</source>
        <translation>WxH</translation>
    </message>
    <message>
        <source>dark or light.</source>
        <translation>dark または light。</translation>
    </message>
    <message>
        <source>The screen for --wall, counting from 1.</source>
        <translation>--wall で使うディスプレイの番号 (1 から)。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Keep Prometheus metrics in this file.</source>
        <translation>Prometheus メトリクスをこのファイルに出力し続けます。</translation>
    </message>
    <message>
        <source>FILE.prom</source>
        <translation>FILE.prom</translation>
    </message>
    <message>
        <source>Save the window as a picture, and exit. Needs no display.</source>
        <translation>ウィンドウを画像として保存し、終了します。ディスプレイは不要です。</translation>
    </message>
    <message>
        <source>FILE.png</source>
        <translation>FILE.png</translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --screenshot, or tapeyard-cli.</source>
        <translation>ウィンドウを開くディスプレイがありません。--screenshot か tapeyard-cli を使ってください。</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>%1 is not a size such as 1920x1080</source>
        <translation>%1 は 1920x1080 のようなサイズではありません</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Fill the screen with a display that only watches, and is legible from across the room. Esc ends it.</source>
        <translation>監視専用で、離れた場所からも読める表示を全画面にします。Esc で終了します。</translation>
    </message>
</context>
<context>
    <name>DataPath</name>
    <message>
        <source>No copy of it is left.</source>
        <translation>コピーが 1 つも残っていません。</translation>
    </message>
    <message>
        <source>an operator cancelled its request</source>
        <translation>オペレータがリクエストをキャンセルしました</translation>
    </message>
    <message>
        <source>A file was not cached. %1.</source>
        <translation>ファイルをキャッシュできませんでした。%1。</translation>
    </message>
    <message>
        <source>No replica of %1 was made: %2.</source>
        <translation>%1 のレプリカは作成されませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>ディスクが満杯です</translation>
    </message>
    <message>
        <source>it cannot be read or written; is the disk full?</source>
        <translation>読み書きできません。ディスクが満杯ではありませんか？</translation>
    </message>
    <message>
        <source>the database is damaged; restore it, or move it aside to start afresh</source>
        <translation>データベースが破損しています。復元するか、別の場所へ移して新しく始めてください</translation>
    </message>
    <message>
        <source>it cannot be opened for writing</source>
        <translation>書き込み用に開けません</translation>
    </message>
    <message>
        <source>the database is damaged: it holds the unknown word %1</source>
        <translation>データベースが破損しています: 不明な語 %1 が含まれています</translation>
    </message>
</context>
<context>
    <name>Dataset</name>
    <message>
        <source>The dataset %1 has no column %2; the nearest is %3.</source>
        <translation>データセット %1 に列 %2 はありません。最も近いのは %3 です。</translation>
    </message>
    <message>
        <source>A column&apos;s name is missing in %1.</source>
        <translation>%1 の中に列名が空の箇所があります。</translation>
    </message>
</context>
<context>
    <name>Datasets</name>
    <message>
        <source>%1 cannot name a dataset. Use up to %2 bytes, with no slash, and no dot at the start.</source>
        <translation>%1 はデータセット名にできません。%2 バイト以内で、スラッシュと先頭のドットは使わないでください。</translation>
    </message>
    <message>
        <source>There is no dataset %1; the catalogue has none yet.</source>
        <translation>データセット %1 はありません。カタログにはまだ 1 つもありません。</translation>
    </message>
    <message>
        <source>There is no dataset %1; the nearest is %2.</source>
        <translation>データセット %1 はありません。最も近いのは %2 です。</translation>
    </message>
    <message>
        <source>No file of the dataset %1 has a version %2.</source>
        <translation>データセット %1 にバージョン %2 を持つファイルはありません。</translation>
    </message>
</context>
<context>
    <name>Describer</name>
    <message>
        <source>The site</source>
        <translation>サイト</translation>
    </message>
    <message>
        <source>Click a cassette, drive, archiver or wagon to inspect it.</source>
        <translation>カセット、ドライブ、アーカイバ、ワゴンをクリックすると詳細を表示します。</translation>
    </message>
    <message>
        <source>Drag a cassette to move it.</source>
        <translation>カセットはドラッグで移動できます。</translation>
    </message>
    <message>
        <source>Moves under way</source>
        <translation>進行中の移動</translation>
    </message>
    <message>
        <source>By wagon</source>
        <translation>ワゴン経由</translation>
    </message>
    <message>
        <source>Cache</source>
        <translation>キャッシュ</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>最大バッファ</translation>
    </message>
    <message>
        <source>Copies under way</source>
        <translation>進行中のコピー</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message numerus="yes">
        <source>cleaning cassette, %Ln use(s) left</source>
        <translation>
            <numerusform>クリーニングカセット、残り %Ln 回</numerusform>
        </translation>
    </message>
    <message>
        <source>cleaning cassette</source>
        <translation>クリーニングカセット</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>熱度</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>データ</translation>
    </message>
    <message>
        <source>Going to</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>ドライブ</translation>
    </message>
    <message>
        <source>Returns to</source>
        <translation>戻り先</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待ち</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>リクエスト %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Stream</source>
        <translation>ストリーム</translation>
    </message>
    <message>
        <source>is being read from it</source>
        <translation>読み取り中</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>keeps its slot</source>
        <translation>スロットを維持</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>Kept for %1</source>
        <translation>%1 用に確保</translation>
    </message>
    <message>
        <source>Now in</source>
        <translation>現在地</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>オフライン</translation>
    </message>
    <message>
        <source>once it has finished</source>
        <translation>作業の完了後</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 (位置 %2)</translation>
    </message>
    <message>
        <source>For</source>
        <translation>目的</translation>
    </message>
    <message>
        <source>a replica of a hot file</source>
        <translation>高熱度ファイルのレプリカ</translation>
    </message>
    <message>
        <source>the operator&apos;s copy</source>
        <translation>オペレータ指示のコピー</translation>
    </message>
    <message>
        <source>Requested</source>
        <translation>受付</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1前</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次</translation>
    </message>
    <message>
        <source>Wagon %1–%2</source>
        <translation>ワゴン %1–%2</translation>
    </message>
    <message>
        <source>Travelling to %1</source>
        <translation>%1 へ走行中</translation>
    </message>
    <message>
        <source>Standing at %1</source>
        <translation>%1 で停止中</translation>
    </message>
    <message>
        <source>Failed. %1</source>
        <translation>故障。%1</translation>
    </message>
    <message>
        <source>Carrying</source>
        <translation>搬送中</translation>
    </message>
    <message>
        <source>Booked for</source>
        <translation>予約</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>経路</translation>
    </message>
    <message>
        <source>an operator</source>
        <translation>オペレータ</translation>
    </message>
    <message>
        <source>an automatic pass-through</source>
        <translation>自動パススルー</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>搬送手段</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
    <message>
        <source>Not in use</source>
        <translation>未使用</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln slot(s) free</source>
        <translation>
            <numerusform>%Ln スロット中 %L1 が空き</numerusform>
        </translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>ドライブ</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>%L1 of %L2 working</source>
        <translation>%L2 台中 %L1 台が稼働</translation>
    </message>
    <message>
        <source>Per drive</source>
        <translation>ドライブあたり</translation>
    </message>
    <message>
        <source>%1, %2 of the mean</source>
        <translation>%1、平均の %2</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>ロボット</translation>
    </message>
    <message>
        <source>taking %1 to %2</source>
        <translation>%1 を %2 へ搬送中</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>Draining</source>
        <translation>ドレイン中</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) left</source>
        <translation>
            <numerusform>残り %Ln 巻</numerusform>
        </translation>
    </message>
    <message>
        <source>Wagons to</source>
        <translation>ワゴン接続先</translation>
    </message>
    <message numerus="yes">
        <source>served %Ln request(s) in %1</source>
        <translation>
            <numerusform>%1 で %Ln 件のリクエストを処理</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took replicas of %Ln hot file(s)</source>
        <translation>
            <numerusform>高熱度ファイル %Ln 件のレプリカを格納</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>took lasting copies of %Ln file(s)</source>
        <translation>
            <numerusform>ファイル %Ln 件の永続コピーを格納</numerusform>
        </translation>
    </message>
    <message>
        <source>the operator asked</source>
        <translation>オペレータの指示</translation>
    </message>
    <message numerus="yes">
        <source>gave up %Ln replica(s)</source>
        <translation>
            <numerusform>レプリカ %Ln 件を破棄</numerusform>
        </translation>
    </message>
    <message>
        <source>a hotter file needed the room</source>
        <translation>より熱度の高いファイルに領域が必要だったため</translation>
    </message>
    <message numerus="yes">
        <source>had %Ln file(s) left uncopied</source>
        <translation>
            <numerusform>ファイル %Ln 件が未コピー</numerusform>
        </translation>
    </message>
    <message>
        <source>no other cassette had room</source>
        <translation>ほかのカセットに空きがなかったため</translation>
    </message>
    <message>
        <source>%1 came back into service</source>
        <translation>%1 が運用再開</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 が故障</translation>
    </message>
    <message>
        <source>%1 was taken offline</source>
        <translation>%1 がオフラインに移行</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>barcode, then what happened to it</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>not labelled by Tapeyard</source>
        <translation>Tapeyard のラベルなし</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>ファイル %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>retired</source>
        <translation>使用終了</translation>
    </message>
    <message>
        <source>full</source>
        <translation>満杯</translation>
    </message>
    <message>
        <source>takes only replicas</source>
        <translation>レプリカ専用</translation>
    </message>
    <message>
        <source>Loaded by</source>
        <translation>ロードの実行者</translation>
    </message>
    <message>
        <source>another program</source>
        <translation>別のプログラム</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健全性</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>最終取得</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>デバイス</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>チェンジャ</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>未取得</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>ejected, waiting for the robot</source>
        <translation>排出済み、ロボット待ち</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>ロード済</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 (%2 経過)</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1、残り %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Why it is here</source>
        <translation>ここにある理由</translation>
    </message>
    <message>
        <source>Recently</source>
        <translation>最近の動き</translation>
    </message>
    <message>
        <source>No migrations or moves by hand.</source>
        <translation>マイグレーションや手動の移動はありません。</translation>
    </message>
    <message>
        <source>Nothing has happened yet.</source>
        <translation>まだ何も起きていません。</translation>
    </message>
    <message>
        <source>Empty, and kept free for %1</source>
        <translation>空き（%1 用に確保）</translation>
    </message>
</context>
<context>
    <name>Device</name>
    <message>
        <source>its answer to INQUIRY is too short</source>
        <translation>INQUIRY への応答が短すぎます</translation>
    </message>
    <message>
        <source>another host has reserved it</source>
        <translation>別のホストが予約しています</translation>
    </message>
    <message>
        <source>it is too busy for %1</source>
        <translation>ビジーのため %1 を処理できません</translation>
    </message>
    <message>
        <source>no answer to %1 within %2 s</source>
        <translation>%1 への応答が %2 秒以内にありません</translation>
    </message>
    <message>
        <source>%1 was interrupted</source>
        <translation>%1 が中断されました</translation>
    </message>
    <message>
        <source>%1 was not sent: %2</source>
        <translation>%1 は送信されませんでした: %2</translation>
    </message>
    <message>
        <source>the connection was lost during %1</source>
        <translation>%1 の実行中に接続が切れました</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 failed, and the device gave no readable reason</source>
        <translation>%1 が失敗し、デバイスから判読できる理由は返されませんでした</translation>
    </message>
    <message>
        <source>%1 failed: %2</source>
        <translation>%1 が失敗しました: %2</translation>
    </message>
    <message>
        <source>waiting was interrupted</source>
        <translation>待機が中断されました</translation>
    </message>
</context>
<context>
    <name>DeviceError</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>DriveLook</name>
    <message>
        <source>failed</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>停止中</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>load</source>
        <translation>ロード</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>seek</source>
        <translation>シーク</translation>
    </message>
    <message>
        <source>read</source>
        <translation>読取</translation>
    </message>
    <message>
        <source>write</source>
        <translation>書込</translation>
    </message>
    <message>
        <source>rewind</source>
        <translation>巻戻し</translation>
    </message>
    <message>
        <source>eject</source>
        <translation>排出</translation>
    </message>
    <message>
        <source>loaded</source>
        <translation>ロード済</translation>
    </message>
    <message>
        <source>drive %1 · %2</source>
        <translation>ドライブ %1 · %2</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
</context>
<context>
    <name>EventReader</name>
    <message>
        <source>this key is missing</source>
        <translation>このキーがありません</translation>
    </message>
    <message>
        <source>an [[event]] needs one of fail, repair, drain, refill and add</source>
        <translation>[[event]] には fail、repair、drain、refill、add のいずれか 1 つが必要です</translation>
    </message>
    <message>
        <source>next_to, slots and drives all go with add, and with nothing else</source>
        <translation>next_to、slots、drives はすべて add と一緒に指定します。ほかとは併用できません</translation>
    </message>
    <message>
        <source>at that time there is no archiver %1; the nearest is %2</source>
        <translation>その時点ではアーカイバ %1 がありません。最も近い名前は %2 です</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n drive(s), counted from 0</source>
        <translation>
            <numerusform>%1 のドライブは %n 台で、番号は 0 からです</numerusform>
        </translation>
    </message>
    <message>
        <source>no wagon joins %1 and %2</source>
        <translation>%1 と %2 を結ぶワゴンはありません</translation>
    </message>
    <message>
        <source>a site has at most %L1 archivers and %L2 slots</source>
        <translation>1 サイトの上限はアーカイバ %L1 台、スロット %L2 個です</translation>
    </message>
    <message>
        <source>the archiver needs a name of its own, without a slash</source>
        <translation>アーカイバには、スラッシュを含まない固有の名前が必要です</translation>
    </message>
    <message>
        <source>%1 is not a machine such as A07/drive/0, A07/robot or A07/wagon/A08</source>
        <translation>%1 は A07/drive/0、A07/robot、A07/wagon/A08 のような機器ではありません</translation>
    </message>
</context>
<context>
    <name>Fetcher</name>
    <message>
        <source>damage had left its checksum in doubt</source>
        <translation>破損のためチェックサムが不確かになっていました</translation>
    </message>
    <message>
        <source>read from %1; %2</source>
        <translation>%1 から読み取りました。%2</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>%1s</source>
        <translation>%1秒</translation>
    </message>
    <message>
        <source>%1d</source>
        <translation>%1日</translation>
    </message>
    <message>
        <source>%1h</source>
        <translation>%1時間</translation>
    </message>
    <message>
        <source>%1m %2s</source>
        <translation>%1分%2秒</translation>
    </message>
    <message>
        <source>%1h %2m</source>
        <translation>%1時間%2分</translation>
    </message>
    <message>
        <source>%1d %2h</source>
        <translation>%1日%2時間</translation>
    </message>
    <message>
        <source>%1 / day</source>
        <translation>%1/日</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
</context>
<context>
    <name>FileCatalogue</name>
    <message>
        <source>archive %1 of cassette %2 does not follow archive %3, the last in the catalogue</source>
        <translation>カセット %2 のアーカイブ %1 が、カタログ上の最後のアーカイブ %3 に続いていません</translation>
    </message>
    <message>
        <source>the copy of %1 on cassette %2 was not dropped: no other good one would last</source>
        <translation>カセット %2 上の %1 のコピーは放棄しませんでした: ほかに永続する正常なコピーがありません</translation>
    </message>
    <message>
        <source>the catalogue has no volume %1</source>
        <translation>カタログにボリューム %1 がありません</translation>
    </message>
    <message>
        <source>cassette %1 cannot be recycled from archive %2: only spare heat replicas may be overwritten</source>
        <translation>カセット %1 をアーカイブ %2 から再利用できません: 上書きできるのは余剰の熱度レプリカのみです</translation>
    </message>
</context>
<context>
    <name>FileSteps</name>
    <message>
        <source>Recalling to %1.</source>
        <translation>%1 へリコールしています。</translation>
    </message>
    <message>
        <source>it already exists in %1, and overwriting was not asked for</source>
        <translation>%1 にすでに存在し、上書きは指定されていません</translation>
    </message>
    <message>
        <source>Reading what is to be copied.</source>
        <translation>コピーするデータを読み取っています。</translation>
    </message>
    <message>
        <source>it is already on %1</source>
        <translation>すでに %1 にあります</translation>
    </message>
    <message>
        <source>it is not retired, as %1 has no good copy elsewhere</source>
        <translation>%1 の正常なコピーがほかにないため、使用終了にしていません</translation>
    </message>
    <message>
        <source>it is retired, and each of its files has a good copy elsewhere</source>
        <translation>使用終了にしました。すべてのファイルの正常なコピーがほかにあります</translation>
    </message>
</context>
<context>
    <name>Flattener</name>
    <message>
        <source>write [[%1]], with two brackets, above each one</source>
        <translation>それぞれの上に、二重の角かっこで [[%1]] と書いてください</translation>
    </message>
    <message>
        <source>expected text in quotes, a number, true or false</source>
        <translation>引用符で囲んだ文字列、数値、true、false のいずれかを指定してください</translation>
    </message>
    <message>
        <source>this is over 16 MiB, too large to be a site file</source>
        <translation>16 MiB を超えており、サイトファイルとしては大きすぎます</translation>
    </message>
    <message>
        <source>the site file has no number at %1 to change</source>
        <translation>サイトファイルの %1 に、変更できる数値がありません</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1)</source>
        <translation>有効な TOML ではありません (%1)</translation>
    </message>
    <message>
        <source>write SECTION.KEY=VALUE, as in drive.load=20s</source>
        <translation>SECTION.KEY=VALUE の形式で書いてください (例: drive.load=20s)</translation>
    </message>
    <message>
        <source>the site file has no [[%1]] to set this on</source>
        <translation>サイトファイルに、これを設定する [[%1]] がありません</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1), so it is no site file. A trace is given with --trace</source>
        <translation>正しい TOML ではないため (%1)、サイトファイルではありません。トレースは --trace で指定します</translation>
    </message>
</context>
<context>
    <name>Footer</name>
    <message>
        <source>its footer is damaged: %1</source>
        <translation>フッターが壊れています: %1</translation>
    </message>
</context>
<context>
    <name>FooterDecoder</name>
    <message>
        <source>it is encrypted</source>
        <translation>暗号化されています</translation>
    </message>
    <message>
        <source>its footer is damaged: the columns do not match the schema</source>
        <translation>フッターが壊れています: 列がスキーマと一致しません</translation>
    </message>
    <message>
        <source>it has more than %L1 columns, or a column&apos;s name is longer than %L2 characters</source>
        <translation>列が %L1 を超えているか、列名が %L2 文字を超えています</translation>
    </message>
    <message>
        <source>it has more than %L1 chunks and indexes</source>
        <translation>チャンクとインデックスが %L1 を超えています</translation>
    </message>
    <message>
        <source>its data lies in other files, such as %1</source>
        <translation>データが %1 などの別のファイルにあります</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>this must be given. See --help</source>
        <translation>指定が必要です。--help を参照してください</translation>
    </message>
    <message>
        <source>this must be given</source>
        <translation>指定が必要です</translation>
    </message>
    <message>
        <source>%1 is not a number from %2 to %3</source>
        <translation>%1 は %2～%3 の数ではありません</translation>
    </message>
</context>
<context>
    <name>FrontDesk</name>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>すべての移動が停止されています。先に再開してください。</translation>
    </message>
    <message>
        <source>%1 This will be forgotten when the program ends. %2.</source>
        <translation>%1 この変更はプログラムの終了時に失われます。%2。</translation>
    </message>
    <message>
        <source>%1 has not been read yet.</source>
        <translation>%1 はまだ読み取られていません。</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>シミュレーションサイト用の機能です。</translation>
    </message>
    <message numerus="yes">
        <source>Balancing was cut short after %Ln move(s).</source>
        <translation>
            <numerusform>平準化は %Ln 件の移動の後で打ち切られました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Balancing moved %Ln cassette(s).</source>
        <translation>
            <numerusform>平準化で %Ln 巻のカセットを移動しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The inventory scan has finished.</source>
        <translation>インベントリスキャンが完了しました。</translation>
    </message>
    <message>
        <source>Every archiver is out of service.</source>
        <translation>すべてのアーカイバが運用停止中です。</translation>
    </message>
    <message>
        <source>Give the reason for taking it out of service.</source>
        <translation>運用停止の理由を指定してください。</translation>
    </message>
    <message>
        <source>%1 is back in service.</source>
        <translation>%1 の運用を再開しました。</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 は運用停止中です。</translation>
    </message>
    <message>
        <source>Movement is resumed.</source>
        <translation>移動を再開しました。</translation>
    </message>
    <message>
        <source>All movement is stopped, but a robot may still be finishing the trip that it is on.</source>
        <translation>すべての移動を停止しましたが、ロボットが実行中の搬送を続けている可能性があります。</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>すべての移動が停止されています。</translation>
    </message>
    <message>
        <source>The move is cancelled.</source>
        <translation>移動をキャンセルしました。</translation>
    </message>
    <message>
        <source>Another program has charge of this site&apos;s records. Do this there, or with tapeyard-cli.</source>
        <translation>このサイトの記録は別のプログラムが管理しています。そのプログラムか tapeyard-cli で操作してください。</translation>
    </message>
    <message>
        <source>The settings are changed.</source>
        <translation>設定を変更しました。</translation>
    </message>
</context>
<context>
    <name>FuseMount</name>
    <message>
        <source>%1 could not be mounted. That needs /dev/fuse, and Debian&apos;s fuse3 package.</source>
        <translation>%1 をマウントできませんでした。/dev/fuse と Debian の fuse3 パッケージが必要です。</translation>
    </message>
</context>
<context>
    <name>HardwareKeys</name>
    <message>
        <source>%1 is not from 1ms to 30d</source>
        <translation>%1 は 1ms～30d の範囲にありません</translation>
    </message>
    <message>
        <source>nothing fills in %1; the nearest is {%2}</source>
        <translation>%1 に入る値はありません。最も近い名前は {%2} です</translation>
    </message>
    <message>
        <source>it must be longer than timeout.quiet</source>
        <translation>timeout.quiet より長くしてください</translation>
    </message>
    <message>
        <source>give a device path, an iscsi:// address or virtual:DIR</source>
        <translation>デバイスパス、iscsi:// アドレス、virtual:DIR のいずれかを指定してください</translation>
    </message>
    <message>
        <source>another archiver has the same changer</source>
        <translation>別のアーカイバが同じチェンジャを使っています</translation>
    </message>
    <message>
        <source>give the number of the port at each end, as in [1, 1]</source>
        <translation>両端のポート番号を指定してください (例: [1, 1])</translation>
    </message>
    <message>
        <source>give the program and its arguments, as in [&quot;carry&quot;, &quot;{barcode}&quot;]</source>
        <translation>プログラムと引数を指定してください (例: [&quot;carry&quot;, &quot;{barcode}&quot;])</translation>
    </message>
</context>
<context>
    <name>Head</name>
    <message>
        <source>cassette %1 in %2: %3</source>
        <translation>%2 のカセット %1: %3</translation>
    </message>
    <message>
        <source>cassette %1 in %2, tape file %3, block %4: %5</source>
        <translation>%2 のカセット %1、テープファイル %3、ブロック %4: %5</translation>
    </message>
    <message>
        <source>the tape&apos;s position is unknown</source>
        <translation>テープの位置が不明です</translation>
    </message>
    <message>
        <source>no filemark follows its label</source>
        <translation>ラベルの後にファイルマークがありません</translation>
    </message>
    <message>
        <source>it should be volume %1, but %2</source>
        <translation>ボリューム %1 のはずですが、%2</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>書き込み禁止になっています</translation>
    </message>
    <message>
        <source>something else has moved the tape</source>
        <translation>ほかの何かがテープを動かしました</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Using the floor</source>
        <translation>フロアの使い方</translation>
    </message>
    <message>
        <source>What you see</source>
        <translation>表示の見方</translation>
    </message>
    <message>
        <source>Coloured slot</source>
        <translation>色付きのスロット</translation>
    </message>
    <message>
        <source>A cassette; the more it stands out, the more it is requested. A dot marks a pinned one.</source>
        <translation>カセットです。目立つほどリクエストが多いことを示します。点は固定の印です。</translation>
    </message>
    <message>
        <source>Slot with no colour</source>
        <translation>色のないスロット</translation>
    </message>
    <message>
        <source>Empty. With an outline, it is kept for a cassette that is away.</source>
        <translation>空です。枠線があれば、よそにあるカセット用に確保されています。</translation>
    </message>
    <message>
        <source>Bar by the name</source>
        <translation>名前の横のバー</translation>
    </message>
    <message>
        <source>The archiver&apos;s heat for each working drive. The mark is the site&apos;s mean.</source>
        <translation>アーカイバの、稼働ドライブあたりの熱度です。目印はサイトの平均です。</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>An alarm. It is filled until it has been acknowledged.</source>
        <translation>アラームです。確認されるまで塗りつぶされます。</translation>
    </message>
    <message>
        <source>Block on the rail</source>
        <translation>レール上のブロック</translation>
    </message>
    <message>
        <source>The robot.</source>
        <translation>ロボットです。</translation>
    </message>
    <message>
        <source>Box on a track</source>
        <translation>軌道上の箱</translation>
    </message>
    <message>
        <source>A wagon between two archivers.</source>
        <translation>2 台のアーカイバを結ぶワゴンです。</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>マウス</translation>
    </message>
    <message>
        <source>Drag a cassette</source>
        <translation>カセットをドラッグ</translation>
    </message>
    <message>
        <source>Move it to a slot, a drive, or another archiver&apos;s name.</source>
        <translation>スロット、ドライブ、または別のアーカイバの名前へ移動します。</translation>
    </message>
    <message>
        <source>Ctrl and a click</source>
        <translation>Ctrl+クリック</translation>
    </message>
    <message>
        <source>Select several cassettes, to move them together.</source>
        <translation>複数のカセットを選択し、まとめて移動します。</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Zoom.</source>
        <translation>ズームします。</translation>
    </message>
    <message>
        <source>Drag elsewhere</source>
        <translation>ほかの場所をドラッグ</translation>
    </message>
    <message>
        <source>Pan. With Shift or the middle button, this works anywhere.</source>
        <translation>表示位置を動かします。Shift または中ボタンを使えば、どこでも可能です。</translation>
    </message>
    <message>
        <source>Double click</source>
        <translation>ダブルクリック</translation>
    </message>
    <message>
        <source>Zoom to what is under the pointer.</source>
        <translation>ポインタの下にあるものへズームします。</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>矢印キー</translation>
    </message>
    <message>
        <source>Select; with Shift, pan. While moving a cassette, choose where to.</source>
        <translation>選択します。Shift 併用で表示位置を動かします。カセットの移動中は移動先を選びます。</translation>
    </message>
    <message>
        <source>Page Up, Page Down</source>
        <translation>Page Up、Page Down</translation>
    </message>
    <message>
        <source>The previous or next archiver.</source>
        <translation>前または次のアーカイバへ移ります。</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Move the selected cassette. The menus show the other keys.</source>
        <translation>選択したカセットを移動します。ほかのキーはメニューに表示されます。</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Confirm the move.</source>
        <translation>移動を確定します。</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Drop the move, or the selection.</source>
        <translation>移動または選択を取り消します。</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>キーボードショートカット</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Single letters are typed without Shift. A capital or a digit starts a search for a barcode, as a scanner&apos;s input does.</source>
        <translation>1 文字のキーは Shift なしで入力します。大文字や数字を入力すると、スキャナ入力と同様にバーコード検索が始まります。</translation>
    </message>
    <message>
        <source>About Tapeyard</source>
        <translation>Tapeyard について</translation>
    </message>
    <message>
        <source>Tapeyard %1
A console for robotic tape archivers joined by wagons.

Its migration policies follow Nemoto and Kitsuregawa&apos;s scalable tape archiver.

The German and Japanese texts were translated by a language model.</source>
        <translation>Tapeyard %1
ワゴンで連結されたロボット式テープアーカイバのコンソールです。

マイグレーションのポリシーは、根本と喜連川のスケーラブルテープアーカイバに基づいています。

ドイツ語と日本語のテキストは言語モデルによる翻訳です。</translation>
    </message>
    <message>
        <source>The manual begins at %1</source>
        <translation>マニュアルの先頭は %1 です</translation>
    </message>
</context>
<context>
    <name>Histogram</name>
    <message>
        <source>%1min</source>
        <translation>%1分</translation>
    </message>
    <message>
        <source>%1 B</source>
        <translation>%1 B</translation>
    </message>
    <message>
        <source>%1 to under %2</source>
        <translation>%1 以上 %2 未満</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation>%1～%2</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 以上</translation>
    </message>
    <message>
        <source>up to the label</source>
        <translation>目盛りの値以下</translation>
    </message>
    <message>
        <source>a bar starts at its label</source>
        <translation>各棒はラベルの値から始まります</translation>
    </message>
</context>
<context>
    <name>InputError</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1、%2 行目</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
</context>
<context>
    <name>Interpreter</name>
    <message>
        <source>%1 is not SECTION.KEY=VALUE.</source>
        <translation>%1 は SECTION.KEY=VALUE の形式ではありません。</translation>
    </message>
    <message>
        <source>%1 is not in a drive.</source>
        <translation>%1 はドライブにありません。</translation>
    </message>
    <message>
        <source>%1 is not in a port.</source>
        <translation>%1 はポートにありません。</translation>
    </message>
    <message>
        <source>The program in control does not know the command %1.</source>
        <translation>制御中のプログラムはコマンド %1 に対応していません。</translation>
    </message>
    <message>
        <source>No port can be reached from %1.</source>
        <translation>%1 から到達できるポートがありません。</translation>
    </message>
    <message>
        <source>No port is free for %1.</source>
        <translation>%1 に使える空きポートがありません。</translation>
    </message>
    <message>
        <source>%1 is not a drive; write ARCHIVER/drive/N.</source>
        <translation>%1 はドライブではありません。ARCHIVER/drive/N の形式で指定してください。</translation>
    </message>
    <message>
        <source>No drive is empty and in service.</source>
        <translation>運用中で空のドライブがありません。</translation>
    </message>
    <message>
        <source>No cleaning cassette with a use left is free to go to %1.</source>
        <translation>%1 へ送れる、使用回数の残ったクリーニングカセットがありません。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 は空です。</translation>
    </message>
    <message>
        <source>No cassette has the barcode %1.</source>
        <translation>バーコード %1 のカセットはありません。</translation>
    </message>
    <message>
        <source>%1 is the barcode of the cassettes in %2. Give the place of the one you mean instead.</source>
        <translation>バーコード %1 が %2 のカセットで重複しています。目的のカセットを場所で指定してください。</translation>
    </message>
    <message>
        <source>No cassette has the barcode %1; the nearest is %2.</source>
        <translation>バーコード %1 のカセットはありません。最も近いのは %2 です。</translation>
    </message>
</context>
<context>
    <name>InventoryReader</name>
    <message>
        <source>an inventory starts with the header cassette,archiver[,slot]</source>
        <translation>インベントリはヘッダー cassette,archiver[,slot] で始めてください</translation>
    </message>
    <message>
        <source>this library has %1 slots, %2 drives and %3 ports, more than the site&apos;s first archiver; raise its slots, drives or ports</source>
        <translation>このライブラリはスロット %1 個、ドライブ %2 台、ポート %3 個で、サイトの最初のアーカイバを上回ります。slots、drives、ports を増やしてください</translation>
    </message>
    <message>
        <source>the barcode is missing</source>
        <translation>バーコードがありません</translation>
    </message>
    <message>
        <source>the barcode %1 holds a control character</source>
        <translation>バーコード %1 に制御文字が含まれています</translation>
    </message>
    <message>
        <source>%1 is already on line %2</source>
        <translation>%1 はすでに %2 行目にあります</translation>
    </message>
    <message>
        <source>this lists more cassettes than the site&apos;s %L1 slots</source>
        <translation>記載されたカセットの数が、サイトのスロット数 %L1 を超えています</translation>
    </message>
    <message>
        <source>the site has no archiver %1; the nearest is %2</source>
        <translation>サイトにアーカイバ %1 はありません。最も近い名前は %2 です</translation>
    </message>
    <message>
        <source>this slot already holds %1</source>
        <translation>このスロットにはすでに %1 があります</translation>
    </message>
    <message>
        <source>all %1 slots of %2 are taken</source>
        <translation>%2 の %1 個のスロットはすべて使用中です</translation>
    </message>
</context>
<context>
    <name>IscsiTransport</name>
    <message>
        <source>the initiator name is not valid</source>
        <translation>イニシエータ名が無効です</translation>
    </message>
    <message>
        <source>no answer in time</source>
        <translation>時間内に応答がありません</translation>
    </message>
    <message>
        <source>cannot connect: %1</source>
        <translation>接続できません: %1</translation>
    </message>
    <message>
        <source>cannot log in: %1</source>
        <translation>ログインできません: %1</translation>
    </message>
    <message>
        <source>the address should look like iscsi://[USER%SECRET@]HOST[:PORT]/TARGET/LUN</source>
        <translation>アドレスは iscsi://[USER%SECRET@]HOST[:PORT]/TARGET/LUN の形式にしてください</translation>
    </message>
    <message>
        <source>the session has ended</source>
        <translation>セッションが終了しました</translation>
    </message>
    <message>
        <source>the address should look like iscsi://[USER%SECRET@]HOST[:PORT]</source>
        <translation>アドレスは iscsi://[USER%SECRET@]HOST[:PORT] の形式にしてください</translation>
    </message>
    <message>
        <source>the portal did not list its targets</source>
        <translation>ポータルがターゲットの一覧を返しませんでした</translation>
    </message>
</context>
<context>
    <name>Job</name>
    <message>
        <source>Listing what is to be done.</source>
        <translation>処理対象を列挙しています。</translation>
    </message>
    <message>
        <source>Waiting for an earlier job.</source>
        <translation>先行するジョブを待っています。</translation>
    </message>
    <message>
        <source>%1 cannot be made; see cache.folder</source>
        <translation>%1 を作成できません。cache.folder を確認してください</translation>
    </message>
</context>
<context>
    <name>JobCommand</name>
    <message>
        <source>BARCODE...</source>
        <translation>BARCODE...</translation>
    </message>
    <message>
        <source>Make blank cassettes ready for data</source>
        <translation>未使用のカセットを書き込める状態にする</translation>
    </message>
    <message>
        <source>PATH...</source>
        <translation>PATH...</translation>
    </message>
    <message>
        <source>Write files and folders to tape</source>
        <translation>ファイルとフォルダをテープに書き込む</translation>
    </message>
    <message>
        <source>NAME... --to DIR</source>
        <translation>NAME... --to DIR</translation>
    </message>
    <message>
        <source>Bring files and folders back</source>
        <translation>ファイルとフォルダを取り出す</translation>
    </message>
    <message>
        <source>NAME...</source>
        <translation>NAME...</translation>
    </message>
    <message>
        <source>Make a lasting second copy on another cassette</source>
        <translation>別のカセットに 2 つ目の永続コピーを作る</translation>
    </message>
    <message>
        <source>[BARCODE...]</source>
        <translation>[BARCODE...]</translation>
    </message>
    <message>
        <source>Read cassettes back against the catalogue</source>
        <translation>カセットを読み取ってカタログと照合する</translation>
    </message>
    <message>
        <source>Copy a cassette&apos;s files elsewhere, and retire it</source>
        <translation>カセットのファイルをほかへコピーし、使用終了にする</translation>
    </message>
    <message>
        <source>Restore the catalogue from the tapes</source>
        <translation>テープからカタログを復元する</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Destroy all that the cassette holds. Type its barcode again.</source>
        <translation>カセットの内容をすべて消去します。バーコードをもう一度入力してください。</translation>
    </message>
    <message>
        <source>BARCODE</source>
        <translation>BARCODE</translation>
    </message>
    <message>
        <source>The folder in which the files appear.</source>
        <translation>ファイルの出力先フォルダ。</translation>
    </message>
    <message>
        <source>DIR</source>
        <translation>DIR</translation>
    </message>
    <message>
        <source>Replace files that are there.</source>
        <translation>既存のファイルを置き換えます。</translation>
    </message>
    <message>
        <source>This version of each file, in place of the newest.</source>
        <translation>最新版の代わりに使う、各ファイルのバージョン。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>--force needs the barcode typed again.</source>
        <translation>--force にはバーコードの再入力が必要です。</translation>
    </message>
    <message>
        <source>CATEGORY...</source>
        <translation>CATEGORY...</translation>
    </message>
    <message>
        <source>Copy categories of files to cassettes of their own</source>
        <translation>ファイルをカテゴリごとに専用カセットへコピーする</translation>
    </message>
    <message>
        <source>What kind of data these files are.</source>
        <translation>これらのファイルのデータの種類。</translation>
    </message>
    <message>
        <source>When their data is from; by default when each was modified.</source>
        <translation>データの時刻。既定は各ファイルの更新時刻です。</translation>
    </message>
    <message>
        <source>DATE</source>
        <translation>DATE</translation>
    </message>
    <message>
        <source>In place of names: the files of this category.</source>
        <translation>名前の代わりに、このカテゴリのファイル。</translation>
    </message>
    <message>
        <source>Of those, only from this time on.</source>
        <translation>そのうち、この時刻以降のものだけ。</translation>
    </message>
    <message>
        <source>Of those, only from before this time.</source>
        <translation>そのうち、この時刻より前のものだけ。</translation>
    </message>
    <message>
        <source>Give either the names to recall, or --category.</source>
        <translation>リコールする名前か --category のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>--from and --before go with --category, and --file-version with names.</source>
        <translation>--from と --before は --category と、--file-version は名前と一緒に使います。</translation>
    </message>
</context>
<context>
    <name>JobList</name>
    <message>
        <source>List, cancel or resume jobs</source>
        <translation>ジョブを一覧表示、キャンセル、再開する</translation>
    </message>
    <message>
        <source>List the jobs that are open, and the latest that have ended.</source>
        <translation>未完了のジョブと、最近終了したジョブを一覧表示します。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Cancel this job.</source>
        <translation>このジョブをキャンセルします。</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Finish the jobs that are open.</source>
        <translation>未完了のジョブを最後まで実行します。</translation>
    </message>
    <message>
        <source>Give either --cancel or --resume.</source>
        <translation>--cancel と --resume はどちらか一方を指定してください。</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>依頼日時</translation>
    </message>
    <message>
        <source>By</source>
        <translation>依頼者</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進捗</translation>
    </message>
    <message>
        <source>Job %1: %2</source>
        <translation>ジョブ %1: %2</translation>
    </message>
    <message>
        <source>There are no jobs to list.</source>
        <translation>表示するジョブはありません。</translation>
    </message>
</context>
<context>
    <name>JobWatcher</name>
    <message>
        <source>Cancelling, and returning the cassettes. Press Ctrl+C again to leave them where they are.</source>
        <translation>キャンセルして、カセットを戻しています。もう一度 Ctrl+C を押すと、戻さずに終了します。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>監査証跡に残す理由。</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Wait for a cassette that is outside the library, or for a drive.</source>
        <translation>ライブラリ外のカセットやドライブを待ちます。</translation>
    </message>
    <message>
        <source>Say where the files are to appear, with --to DIR.</source>
        <translation>ファイルの出力先を --to DIR で指定してください。</translation>
    </message>
    <message>
        <source>it is not a folder</source>
        <translation>フォルダではありません</translation>
    </message>
</context>
<context>
    <name>JobWords</name>
    <message>
        <source>all cassettes</source>
        <translation>すべてのカセット</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 件</translation>
    </message>
    <message>
        <source>Label %1</source>
        <translation>%1 のラベル付け</translation>
    </message>
    <message>
        <source>Archive %1</source>
        <translation>%1 のアーカイブ</translation>
    </message>
    <message>
        <source>Recall %1</source>
        <translation>%1 のリコール</translation>
    </message>
    <message>
        <source>Replicate %1</source>
        <translation>%1 の複製</translation>
    </message>
    <message>
        <source>Verify %1</source>
        <translation>%1 の検証</translation>
    </message>
    <message>
        <source>Evacuate %1</source>
        <translation>%1 の退避</translation>
    </message>
    <message>
        <source>Rebuild the catalogue from %1</source>
        <translation>%1 からのカタログ再構築</translation>
    </message>
    <message>
        <source>Left to the program in control, or the next one.</source>
        <translation>制御中のプログラム、または次に制御するプログラムが引き継ぎます。</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>順番待ち</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>キャンセル済み</translation>
    </message>
    <message>
        <source>cassettes: %1 of %2</source>
        <translation>カセット: %1 / %2</translation>
    </message>
    <message>
        <source>files: %1 of %2</source>
        <translation>ファイル: %1 / %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>残り %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1。%2。</translation>
    </message>
    <message>
        <source>Copy %1 by category</source>
        <translation>%1 をカテゴリ別にコピー</translation>
    </message>
    <message>
        <source>Write the dataset %1</source>
        <translation>データセット %1 の書き込み</translation>
    </message>
    <message>
        <source>Read the dataset %1</source>
        <translation>データセット %1 の読み出し</translation>
    </message>
    <message>
        <source>Fetch columns of %1</source>
        <translation>%1 の列の取得</translation>
    </message>
</context>
<context>
    <name>Jobs</name>
    <message>
        <source>A name is missing or empty.</source>
        <translation>名前が指定されていないか、空です。</translation>
    </message>
    <message>
        <source>The folder must be given by its whole path.</source>
        <translation>フォルダは絶対パスで指定してください。</translation>
    </message>
    <message>
        <source>Forcing destroys all that a cassette holds. It takes one cassette, and the same barcode typed again.</source>
        <translation>強制するとカセットの内容はすべて消去されます。カセットを 1 巻だけ指定し、同じバーコードをもう一度入力してください。</translation>
    </message>
    <message>
        <source>Versions count from 1.</source>
        <translation>バージョンは 1 から始まります。</translation>
    </message>
    <message>
        <source>No job is begun while it cannot be recorded. %1.</source>
        <translation>記録できない間はジョブを開始しません。%1。</translation>
    </message>
    <message>
        <source>Resuming job %1: %2.</source>
        <translation>ジョブ %1 を再開します: %2。</translation>
    </message>
    <message>
        <source>The job is being cancelled: %1.</source>
        <translation>ジョブをキャンセルしています: %1。</translation>
    </message>
    <message>
        <source>Job %1 is cancelled.</source>
        <translation>ジョブ %1 をキャンセルしました。</translation>
    </message>
    <message>
        <source>No open job has the number %1.</source>
        <translation>番号 %1 の未完了ジョブはありません。</translation>
    </message>
    <message>
        <source>Returning cassettes to their slots.</source>
        <translation>カセットをスロットに戻しています。</translation>
    </message>
    <message>
        <source>Waiting for a cassette to be mounted.</source>
        <translation>カセットのマウントを待っています。</translation>
    </message>
    <message>
        <source>it could not be returned, and is still in %1</source>
        <translation>戻すことができず、まだ %1 にあります</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No job is open.</source>
        <translation>未完了のジョブはありません。</translation>
    </message>
    <message>
        <source>Not every job was done.</source>
        <translation>完了しなかったジョブがあります。</translation>
    </message>
    <message>
        <source>The period must end after it starts.</source>
        <translation>期間の終了は開始より後にしてください。</translation>
    </message>
    <message>
        <source>A category has at most %1 characters, and no control characters.</source>
        <translation>カテゴリは %1 文字以内で、制御文字は使えません。</translation>
    </message>
</context>
<context>
    <name>LabelReading</name>
    <message>
        <source>it is labelled %1 (volume %2)</source>
        <translation>%1 (ボリューム %2) としてラベル付けされています</translation>
    </message>
    <message>
        <source>it is blank</source>
        <translation>未使用です</translation>
    </message>
    <message>
        <source>it holds another program&apos;s data</source>
        <translation>別のプログラムのデータが入っています</translation>
    </message>
    <message>
        <source>a newer Tapeyard labelled it; upgrade Tapeyard</source>
        <translation>新しいバージョンの Tapeyard でラベル付けされています。Tapeyard を更新してください</translation>
    </message>
    <message>
        <source>its start cannot be read: %1</source>
        <translation>先頭を読み取れません: %1</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
</context>
<context>
    <name>LineReader</name>
    <message>
        <source>the first 256 MiB hold no table</source>
        <translation>先頭の 256 MiB に表がありません</translation>
    </message>
    <message>
        <source>the line is longer than 1 MiB</source>
        <translation>行が 1 MiB を超えています</translation>
    </message>
    <message>
        <source>this has more than %L1 lines</source>
        <translation>%L1 行を超えています</translation>
    </message>
    <message>
        <source>this is not a text file</source>
        <translation>テキストファイルではありません</translation>
    </message>
    <message>
        <source>this is not a text file, or the line is damaged: it holds a zero byte</source>
        <translation>テキストファイルでないか、行が破損しています: ゼロバイトが含まれています</translation>
    </message>
    <message>
        <source>the text is not in the encoding %1 (--encoding)</source>
        <translation>テキストのエンコーディングが %1 ではありません (--encoding)</translation>
    </message>
    <message>
        <source>%1: the text is not UTF-8. Name its code page, as in --encoding cp932, cp1251 or gbk</source>
        <translation>%1: テキストが UTF-8 ではありません。コードページを指定してください (例: --encoding cp932、cp1251、gbk)</translation>
    </message>
    <message>
        <source>line %1 is not UTF-8, and was read as Windows-1252. If names look wrong, give --encoding.</source>
        <translation>%1 行目は UTF-8 でないため、Windows-1252 として読み込みました。名前が文字化けする場合は --encoding を指定してください。</translation>
    </message>
    <message>
        <source>%1 (--skip-bad-rows passes over such rows)</source>
        <translation>%1 (--skip-bad-rows でこのような行をスキップできます)</translation>
    </message>
    <message>
        <source>Skipped %1.</source>
        <translation>スキップしました: %1。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln bad row(s) skipped in all.</source>
        <translation>
            <numerusform>%1: 不正な行を合計 %Ln 行スキップしました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Lister</name>
    <message>
        <source>there is no regular file to archive</source>
        <translation>アーカイブする通常ファイルがありません</translation>
    </message>
    <message>
        <source>there is no cassette to read</source>
        <translation>読み取るカセットがありません</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>スキップしました (%1)</translation>
    </message>
    <message>
        <source>the catalogue has no version %1 of a file of this name</source>
        <translation>カタログにこの名前のファイルのバージョン %1 はありません</translation>
    </message>
    <message>
        <source>the catalogue has no file or folder of this name</source>
        <translation>カタログにこの名前のファイルやフォルダはありません</translation>
    </message>
    <message>
        <source>the catalogue has no cassette of this barcode</source>
        <translation>カタログにこのバーコードのカセットはありません</translation>
    </message>
    <message>
        <source>a cassette whose barcode is unreadable was not read</source>
        <translation>バーコードを読み取れないカセットは読みませんでした</translation>
    </message>
    <message>
        <source>the catalogue has no file of this category in that period</source>
        <translation>その期間にこのカテゴリのファイルはカタログにありません</translation>
    </message>
    <message>
        <source>the catalogue has no file of this category</source>
        <translation>このカテゴリのファイルはカタログにありません</translation>
    </message>
    <message>
        <source>version %1 is left out for a later one; recall it by its name and version</source>
        <translation>より新しいものがあるため、バージョン %1 は除きました。名前とバージョンを指定してリコールしてください</translation>
    </message>
</context>
<context>
    <name>LiveCommand</name>
    <message>
        <source>Show where every cassette is, and what is wrong</source>
        <translation>各カセットの場所と問題点を表示する</translation>
    </message>
    <message>
        <source>Read the drives&apos; alerts and error counters</source>
        <translation>ドライブのアラートとエラーカウンタを読み取る</translation>
    </message>
    <message>
        <source>BARCODE PLACE</source>
        <translation>BARCODE PLACE</translation>
    </message>
    <message>
        <source>Move a cassette to a slot, drive, port or archiver</source>
        <translation>カセットをスロット、ドライブ、ポート、アーカイバへ移動する</translation>
    </message>
    <message>
        <source>BARCODE [DRIVE]</source>
        <translation>BARCODE [DRIVE]</translation>
    </message>
    <message>
        <source>Load a cassette, by default into the nearest empty drive</source>
        <translation>カセットをロードする (既定は最寄りの空きドライブ)</translation>
    </message>
    <message>
        <source>BARCODE|DRIVE [PLACE]</source>
        <translation>BARCODE|DRIVE [PLACE]</translation>
    </message>
    <message>
        <source>Unload a cassette, by default to its own slot</source>
        <translation>カセットをアンロードする (既定は元のスロット)</translation>
    </message>
    <message>
        <source>[BARCODE...]</source>
        <translation>[BARCODE...]</translation>
    </message>
    <message>
        <source>Move cassettes from ports to slots, by default all</source>
        <translation>カセットをポートからスロットへ移動する (既定はすべて)</translation>
    </message>
    <message>
        <source>BARCODE...</source>
        <translation>BARCODE...</translation>
    </message>
    <message>
        <source>Move cassettes to free ports</source>
        <translation>カセットを空きポートへ移動する</translation>
    </message>
    <message>
        <source>DRIVE</source>
        <translation>DRIVE</translation>
    </message>
    <message>
        <source>Clean a drive with a cleaning cassette</source>
        <translation>クリーニングカセットでドライブをクリーニングする</translation>
    </message>
    <message>
        <source>BARCODE</source>
        <translation>BARCODE</translation>
    </message>
    <message>
        <source>Give up a move that is waiting</source>
        <translation>待機中の移動を中止する</translation>
    </message>
    <message>
        <source>[ARCHIVER]</source>
        <translation>[ARCHIVER]</translation>
    </message>
    <message>
        <source>Have the robots look at every slot again</source>
        <translation>ロボットに全スロットを再確認させる</translation>
    </message>
    <message>
        <source>Move cassettes until heat and free slots are even</source>
        <translation>熱度と空きスロットが均等になるまでカセットを移動する</translation>
    </message>
    <message>
        <source>DRIVE|ARCHIVER --reason TEXT</source>
        <translation>DRIVE|ARCHIVER --reason TEXT</translation>
    </message>
    <message>
        <source>Take a drive or archiver out of service</source>
        <translation>ドライブまたはアーカイバを運用停止にする</translation>
    </message>
    <message>
        <source>DRIVE|ARCHIVER</source>
        <translation>DRIVE|ARCHIVER</translation>
    </message>
    <message>
        <source>Put it back in service</source>
        <translation>運用を再開する</translation>
    </message>
    <message>
        <source>Stop all movement</source>
        <translation>すべての移動を停止する</translation>
    </message>
    <message>
        <source>Allow movement again</source>
        <translation>移動を再び許可する</translation>
    </message>
    <message>
        <source>.
PLACE is ARCHIVER, ARCHIVER/slot/N, ARCHIVER/drive/N or ARCHIVER/port/N. A place can stand for the barcode of the cassette in it.</source>
        <translation>。
PLACE は ARCHIVER、ARCHIVER/slot/N、ARCHIVER/drive/N、ARCHIVER/port/N のいずれかです。バーコードの代わりに、そのカセットのある場所も指定できます。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Why, for the audit trail.</source>
        <translation>監査証跡に残す理由。</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Check the move and show its route and time, but move nothing.</source>
        <translation>移動を検査して経路と所要時間を表示します。実際には移動しません。</translation>
    </message>
    <message>
        <source>Even from a drive that another program loaded.</source>
        <translation>別のプログラムがロードしたドライブからでも移動します。</translation>
    </message>
    <message>
        <source>Wait for a cassette that is outside the library to be put in a port.</source>
        <translation>ライブラリ外のカセットがポートに入れられるのを待ちます。</translation>
    </message>
    <message>
        <source>--dry-run takes one cassette at a time, as each move changes what is free for the next.</source>
        <translation>移動のたびに空き状況が変わるため、--dry-run で指定できるカセットは 1 巻ずつです。</translation>
    </message>
    <message>
        <source>No port holds a cassette.</source>
        <translation>カセットの入ったポートはありません。</translation>
    </message>
    <message>
        <source>%1 If you are sure that it is not, add --force.</source>
        <translation>%1 そうでないことが確実なら、--force を付けてください。</translation>
    </message>
</context>
<context>
    <name>LoadStudy</name>
    <message>
        <source>Load by month</source>
        <translation>月別の負荷</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Load by weekday</source>
        <translation>曜日別の負荷</translation>
    </message>
    <message>
        <source>Weekday</source>
        <translation>曜日</translation>
    </message>
    <message>
        <source>Hour of the day (%1)</source>
        <translation>時間帯 (%1)</translation>
    </message>
    <message>
        <source>Hour of the day, with the first request at 0</source>
        <translation>時間帯 (最初のリクエストが 0 時)</translation>
    </message>
    <message>
        <source>Load by hour</source>
        <translation>時間帯別の負荷</translation>
    </message>
    <message>
        <source>Drives busy, on average</source>
        <translation>使用中ドライブ (平均)</translation>
    </message>
    <message>
        <source>Requests an hour</source>
        <translation>リクエスト数/時</translation>
    </message>
    <message>
        <source>This needs dates in the column “time”, which holds only seconds.</source>
        <translation>列「time」に日付が必要ですが、秒数しかありません。</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>使用中ドライブ</translation>
    </message>
    <message>
        <source>Data an hour</source>
        <translation>1 時間あたりのデータ量</translation>
    </message>
    <message>
        <source>The peak is %1, with %2 drives busy.</source>
        <translation>ピークは %1 で、使用中のドライブは %2 台です。</translation>
    </message>
    <message>
        <source>The peak is %1, with %2 requests an hour. With the column “busy”, drives would be counted.</source>
        <translation>ピークは %1 で、リクエストは 1 時間あたり %2 件です。列「busy」があれば、ドライブ数を集計できます。</translation>
    </message>
    <message>
        <source>Only %L1 of the %L2 hours have any request.</source>
        <translation>リクエストがあるのは %L2 時間のうち %L1 時間だけです。</translation>
    </message>
</context>
<context>
    <name>LogEntry</name>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>アラーム</translation>
    </message>
</context>
<context>
    <name>LogWords</name>
    <message>
        <source>%1 did not get to %2</source>
        <translation>%1 は %2 に到達せず</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 moved from %2 to %3</source>
        <translation>%1 %2 から %3 へ移動</translation>
    </message>
    <message>
        <source>%1 – not done: %2</source>
        <translation>%1 – 未実行: %2</translation>
    </message>
</context>
<context>
    <name>Lookout</name>
    <message>
        <source>%1 has failed.</source>
        <translation>%1 が故障しました。</translation>
    </message>
    <message>
        <source>The robot of %1 has failed.</source>
        <translation>%1 のロボットが故障しました。</translation>
    </message>
    <message>
        <source>The %1 has failed.</source>
        <translation>%1 が故障しました。</translation>
    </message>
    <message>
        <source>The move of %1 to %2 has got no further for %3.</source>
        <translation>%1 の %2 への移動が %3 の間進んでいません。</translation>
    </message>
    <message numerus="yes">
        <source>More than %Ln request(s) wait for each working drive, most of them in %1.</source>
        <translation>
            <numerusform>稼働ドライブあたりの待ちリクエストが %Ln 件を超えています。最も多いのは %1 です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The drives of %1 are over %L2 times as hot as the mean.</source>
        <translation>%1 のドライブの熱度が平均の %L2 倍を超えています。</translation>
    </message>
    <message>
        <source>No slot is free.</source>
        <translation>空きスロットがありません。</translation>
    </message>
    <message>
        <source>Fewer than %L1 slots are free.</source>
        <translation>空きスロットが %L1 個未満です。</translation>
    </message>
</context>
<context>
    <name>MachineReader</name>
    <message>
        <source>either every archiver has a changer, or none has</source>
        <translation>changer はすべてのアーカイバに指定するか、どれにも指定しないかのどちらかです</translation>
    </message>
    <message>
        <source>each changer needs an [[archiver]] of its own</source>
        <translation>チェンジャごとに専用の [[archiver]] が必要です</translation>
    </message>
    <message>
        <source>every archiver needs a name, without a slash</source>
        <translation>すべてのアーカイバに、スラッシュを含まない名前が必要です</translation>
    </message>
    <message>
        <source>this key is missing</source>
        <translation>このキーがありません</translation>
    </message>
    <message>
        <source>there is already an archiver %1</source>
        <translation>アーカイバ %1 はすでにあります</translation>
    </message>
    <message>
        <source>a site has at most %L1 archivers and %L2 slots</source>
        <translation>1 サイトの上限はアーカイバ %L1 台、スロット %L2 個です</translation>
    </message>
    <message>
        <source>name two different archivers, as in [&quot;A01&quot;, &quot;A02&quot;]</source>
        <translation>異なる 2 台のアーカイバを指定してください (例: [&quot;A01&quot;, &quot;A02&quot;])</translation>
    </message>
    <message>
        <source>a site has at most %L1 wagons</source>
        <translation>1 サイトのワゴンは最大 %L1 台です</translation>
    </message>
    <message>
        <source>there is no archiver %1; the nearest is %2</source>
        <translation>アーカイバ %1 はありません。最も近い名前は %2 です</translation>
    </message>
    <message>
        <source>another wagon already uses port %1 of %2</source>
        <translation>%2 のポート %1 は別のワゴンが使用しています</translation>
    </message>
    <message>
        <source>a site needs at least one [[archiver]]</source>
        <translation>サイトには [[archiver]] が 1 つ以上必要です</translation>
    </message>
</context>
<context>
    <name>Manifest</name>
    <message>
        <source>the manifest is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard</source>
        <translation>マニフェストの形式は %1 ですが、この Tapeyard が読めるのは形式 %2 までです。Tapeyard を更新してください</translation>
    </message>
    <message>
        <source>line %1 of the manifest is damaged</source>
        <translation>マニフェストの %1 行目が壊れています</translation>
    </message>
</context>
<context>
    <name>Measure</name>
    <message>
        <source>Response, %1</source>
        <translation>応答時間 %1</translation>
    </message>
    <message>
        <source>First byte, %1</source>
        <translation>先頭バイト %1</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>p50</source>
        <translation>p50</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Served / hour</source>
        <translation>処理数/時</translation>
    </message>
    <message>
        <source>Mounts</source>
        <translation>マウント</translation>
    </message>
    <message>
        <source>Foreground migrations</source>
        <translation>フォアグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>Background migrations</source>
        <translation>バックグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>キャッシュヒット</translation>
    </message>
    <message>
        <source>Replicas</source>
        <translation>レプリカ</translation>
    </message>
    <message>
        <source>Stalls</source>
        <translation>再生の途切れ</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>最大バッファ</translation>
    </message>
    <message>
        <source>Not served</source>
        <translation>未処理</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 ± %2</source>
        <translation>%1 ± %2</translation>
    </message>
</context>
<context>
    <name>MountCommand</name>
    <message>
        <source>Shows a dataset as a read-only folder, until Ctrl+C or `fusermount3 -u DIR`. Footers come from the catalogue. Readers of columns are gathered, and served in one pass over the tape.</source>
        <translation>Ctrl+C または `fusermount3 -u DIR` まで、データセットを読み取り専用フォルダとして表示します。フッターはカタログから返します。列の読み出しはまとめて、テープの 1 回の走査で処理します。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>SITE DATASET DIR</source>
        <translation>SITE DATASET DIR</translation>
    </message>
    <message>
        <source>Fetch these columns at the first read, and give zeros for the others.</source>
        <translation>最初の読み出しでこれらの列を取得し、他の列にはゼロを返します。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>How long to wait for further readers.</source>
        <translation>後続の読み出しを待つ時間。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>How much to keep on disk; by default half of what is free, up to 100 GB.</source>
        <translation>ディスクに保持する量。既定は空き容量の半分 (最大 100 GB) です。</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>SIZE</translation>
    </message>
    <message>
        <source>%1 cannot be written; see cache.folder.</source>
        <translation>%1 を書き込めません。cache.folder を確認してください。</translation>
    </message>
    <message>
        <source>it must be an empty folder. If a mount was killed there, run fusermount3 -u</source>
        <translation>空のフォルダを指定してください。そこでマウントが強制終了された場合は fusermount3 -u を実行してください</translation>
    </message>
    <message>
        <source>%1 is mounted at %2. Ctrl+C ends that.</source>
        <translation>%1 を %2 にマウントしました。Ctrl+C で終了します。</translation>
    </message>
    <message>
        <source>Unmounted. Passes over the tape: %1, of which %2 failed; fetched: %3.</source>
        <translation>アンマウントしました。テープの走査: %1 回 (うち失敗 %2 回)、取得量: %3。</translation>
    </message>
    <message>
        <source>The other columns read as zeros, so these files are no copies.</source>
        <translation>他の列はゼロとして読まれるため、これらのファイルは完全なコピーではありません。</translation>
    </message>
</context>
<context>
    <name>MountedTape</name>
    <message>
        <source>it was not labelled, as %1</source>
        <translation>ラベル付けしませんでした (%1)</translation>
    </message>
    <message>
        <source>its new label does not read back: %1</source>
        <translation>新しいラベルを読み戻せません: %1</translation>
    </message>
    <message>
        <source>%1 is not where the catalogue has it</source>
        <translation>%1 がカタログ上の位置にありません</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>%1 のチェックサムが一致しません</translation>
    </message>
    <message>
        <source>%1 is cut short</source>
        <translation>%1 が途中で切れています</translation>
    </message>
</context>
<context>
    <name>MoveListReader</name>
    <message>
        <source>a list has at most %L1 moves</source>
        <translation>1 つのリストの移動は最大 %L1 件です</translation>
    </message>
    <message>
        <source>no cassette has the barcode %1</source>
        <translation>バーコード %1 のカセットはありません</translation>
    </message>
    <message>
        <source>several cassettes have the barcode %1</source>
        <translation>バーコード %1 のカセットが複数あります</translation>
    </message>
    <message>
        <source>it says no place, and none is chosen for such lines</source>
        <translation>場所の指定がなく、そのような行の移動先も選択されていません</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
</context>
<context>
    <name>MtxReader</name>
    <message>
        <source>the output lists %1 of the %2 drives and slots that it announces</source>
        <translation>出力が示すドライブとスロット %2 個のうち、%1 個しか記載されていません</translation>
    </message>
    <message>
        <source>the library has more import/export slots than slots in all</source>
        <translation>ライブラリの搬入/搬出スロット数が、スロットの総数を超えています</translation>
    </message>
    <message>
        <source>%1 is not a line of mtx status output</source>
        <translation>%1 は mtx status の出力行ではありません</translation>
    </message>
    <message>
        <source>the first line announces no element %1</source>
        <translation>先頭行によれば、エレメント %1 は存在しません</translation>
    </message>
    <message>
        <source>element %1 is listed twice</source>
        <translation>エレメント %1 が 2 回記載されています</translation>
    </message>
</context>
<context>
    <name>Naming</name>
    <message>
        <source>it is hidden</source>
        <translation>隠しファイルです</translation>
    </message>
</context>
<context>
    <name>Narrator</name>
    <message>
        <source>(no barcode)</source>
        <translation>(バーコードなし)</translation>
    </message>
    <message>
        <source>file %1</source>
        <translation>ファイル %1</translation>
    </message>
    <message>
        <source>wagon %1–%2</source>
        <translation>ワゴン %1–%2</translation>
    </message>
    <message>
        <source>%1 drive %2</source>
        <translation>%1 ドライブ %2</translation>
    </message>
    <message>
        <source>%1 port %2</source>
        <translation>%1 ポート %2</translation>
    </message>
    <message>
        <source>%1 slot %2</source>
        <translation>%1 スロット %2</translation>
    </message>
    <message>
        <source>the gripper of %1</source>
        <translation>%1 のグリッパ</translation>
    </message>
    <message>
        <source>outside the library</source>
        <translation>ライブラリ外</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>オフライン</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>loading</source>
        <translation>ロード中</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>seeking</source>
        <translation>シーク中</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>読み取り中</translation>
    </message>
    <message>
        <source>writing</source>
        <translation>書き込み中</translation>
    </message>
    <message>
        <source>rewinding</source>
        <translation>巻き戻し中</translation>
    </message>
    <message>
        <source>ejecting</source>
        <translation>排出中</translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>ロボット %n 台</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message numerus="yes">
        <source>%n wagon(s)</source>
        <translation>
            <numerusform>ワゴン %n 台</numerusform>
        </translation>
    </message>
    <message>
        <source>came into %1</source>
        <translation>%1 に搬入</translation>
    </message>
    <message>
        <source>was taken out of %1</source>
        <translation>%1 から搬出</translation>
    </message>
    <message>
        <source>kept ready in %1</source>
        <translation>%1 で待機</translation>
    </message>
    <message>
        <source>balanced from %1 to %2</source>
        <translation>平準化で %1 から %2 へ移動</translation>
    </message>
    <message>
        <source>migrated from %1 to %2</source>
        <translation>%1 から %2 へマイグレーション</translation>
    </message>
    <message>
        <source>moved from %1 to %2</source>
        <translation>%1 から %2 へ移動</translation>
    </message>
    <message>
        <source>mounted in %1</source>
        <translation>%1 にマウント</translation>
    </message>
    <message>
        <source>returned to %1</source>
        <translation>%1 へ返却</translation>
    </message>
    <message>
        <source>%1 was %2 hotter per working drive</source>
        <translation>%1 の稼働ドライブあたりの熱度が %2 高かったため</translation>
    </message>
    <message>
        <source>%1 had requests and %2 had none</source>
        <translation>%1 にはリクエストがあり、%2 にはなかったため</translation>
    </message>
    <message>
        <source>a request was waiting</source>
        <translation>リクエストが待っていたため</translation>
    </message>
    <message>
        <source>its drive was needed for %1</source>
        <translation>%1 にドライブが必要だったため</translation>
    </message>
    <message>
        <source>the policy dismounts at once</source>
        <translation>すぐにアンマウントするポリシーのため</translation>
    </message>
    <message>
        <source>its drive went out of use</source>
        <translation>ドライブが使用できなくなったため</translation>
    </message>
    <message>
        <source>it was requested, and %1 had no working drive</source>
        <translation>リクエストがあり、%1 に稼働ドライブがなかったため</translation>
    </message>
    <message>
        <source>%1; a hot cassette goes the other way</source>
        <translation>%1 (高熱度のカセットと入れ替え)</translation>
    </message>
    <message numerus="yes">
        <source>%1 had %n fewer free slot(s)</source>
        <translation>
            <numerusform>%1 の空きスロットが %n 個少なかったため</numerusform>
        </translation>
    </message>
    <message>
        <source>it was warm, and %1 had no working drive</source>
        <translation>熱度があり、%1 に稼働ドライブがなかったため</translation>
    </message>
    <message>
        <source>by another program, or by hand</source>
        <translation>別のプログラムまたは手作業による</translation>
    </message>
    <message>
        <source>an empty drive was worth more; its chance of a request within 10 minutes was %1</source>
        <translation>ドライブを空けるほうが有利だったため (10 分以内にリクエストされる確率は %1)</translation>
    </message>
    <message>
        <source>%1 needed an empty drive, and it was more likely to be wanted than %2</source>
        <translation>%1 に空きドライブが必要で、%2 よりリクエストされる見込みが高かったため</translation>
    </message>
    <message>
        <source>%1 was being drained</source>
        <translation>%1 がドレイン中だったため</translation>
    </message>
    <message>
        <source>a robot or wagon on its way failed</source>
        <translation>経路上のロボットまたはワゴンが故障したため</translation>
    </message>
    <message>
        <source>the operator asked</source>
        <translation>オペレータの指示</translation>
    </message>
    <message>
        <source>it could start about %1 sooner there</source>
        <translation>移動先のほうが約 %1 早く開始できたため</translation>
    </message>
    <message>
        <source>the cassettes in the drives of %1 were likely to be wanted again</source>
        <translation>%1 のドライブ内のカセットが再びリクエストされる見込みだったため</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 had one free</source>
        <translation>%1 の全ドライブが使用中で、%2 に空きがあったため</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the emptiest with one free</source>
        <translation>%1 の全ドライブが使用中で、空きドライブのある中で %2 が最も空いていたため</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the coolest with one free</source>
        <translation>%1 の全ドライブが使用中で、空きドライブのある中で %2 の熱度が最も低かったため</translation>
    </message>
    <message>
        <source>every drive in %1 was busy; %2 was the nearest with one free</source>
        <translation>%1 の全ドライブが使用中で、空きドライブのある中で %2 が最も近かったため</translation>
    </message>
    <message>
        <source>the robot of %1 is carrying it</source>
        <translation>%1 のロボットが搬送中</translation>
    </message>
    <message>
        <source>waiting for the robot of %1 to be repaired</source>
        <translation>%1 のロボットの修理待ち</translation>
    </message>
    <message>
        <source>waiting for %1 to be repaired</source>
        <translation>%1 の修理待ち</translation>
    </message>
    <message>
        <source>%1 is unloading it</source>
        <translation>%1 がアンロード中</translation>
    </message>
    <message>
        <source>waiting for %1 to finish</source>
        <translation>%1 の完了待ち</translation>
    </message>
    <message>
        <source>on the wagon to %1</source>
        <translation>ワゴンで %1 へ搬送中</translation>
    </message>
    <message>
        <source>waiting for a wagon</source>
        <translation>ワゴン待ち</translation>
    </message>
    <message>
        <source>waiting for %1 to be emptied</source>
        <translation>%1 の空き待ち</translation>
    </message>
    <message>
        <source>waiting for the robot of %1</source>
        <translation>%1 のロボット待ち</translation>
    </message>
    <message>
        <source>another request is fetching the same file</source>
        <translation>別のリクエストが同じファイルを取得中</translation>
    </message>
    <message>
        <source>its cassette is going to %1: %2</source>
        <translation>カセットが %1 へ移動中: %2</translation>
    </message>
    <message>
        <source>its cassette is not in the library</source>
        <translation>カセットがライブラリ内にありません</translation>
    </message>
    <message>
        <source>no working drive can be reached from %1</source>
        <translation>%1 から到達できる稼働ドライブがありません</translation>
    </message>
    <message>
        <source>its cassette serves another request in %1</source>
        <translation>カセットが %1 で別のリクエストを処理中</translation>
    </message>
    <message>
        <source>%1 is loading its cassette</source>
        <translation>%1 がカセットをロード中</translation>
    </message>
    <message>
        <source>waiting for its next time slice</source>
        <translation>次のタイムスライス待ち</translation>
    </message>
    <message>
        <source>%1 has no working drive; waiting for one elsewhere</source>
        <translation>%1 に稼働ドライブがなく、ほかのドライブ待ち</translation>
    </message>
    <message>
        <source>every drive in %1 is in use</source>
        <translation>%1 の全ドライブが使用中</translation>
    </message>
    <message>
        <source>the policy serves others in %1 first</source>
        <translation>ポリシーにより %1 のほかのリクエストを優先</translation>
    </message>
    <message>
        <source>the robot of %1 failed</source>
        <translation>%1 のロボットが故障</translation>
    </message>
    <message>
        <source>the robot of %1 was repaired</source>
        <translation>%1 のロボットが復旧</translation>
    </message>
    <message>
        <source>%1 failed</source>
        <translation>%1 が故障</translation>
    </message>
    <message>
        <source>%1 was repaired</source>
        <translation>%1 が復旧</translation>
    </message>
    <message>
        <source>%1 began to be drained</source>
        <translation>%1 のドレインを開始</translation>
    </message>
    <message>
        <source>%1 began to take cassettes again</source>
        <translation>%1 がカセットの受け入れを再開</translation>
    </message>
    <message>
        <source>%1 was added</source>
        <translation>%1 を追加</translation>
    </message>
    <message>
        <source>%1 is back in service.</source>
        <translation>%1 の運用を再開しました。</translation>
    </message>
    <message>
        <source>%1 has failed.</source>
        <translation>%1 が故障しました。</translation>
    </message>
    <message>
        <source>%1 finishes its work, and then stays offline.</source>
        <translation>%1 は作業を終えてからオフラインになります。</translation>
    </message>
    <message>
        <source>Ordered %1 to %2.</source>
        <translation>%1 の %2 への移動を指示しました。</translation>
    </message>
    <message>
        <source>The move is cancelled.</source>
        <translation>移動をキャンセルしました。</translation>
    </message>
    <message>
        <source>%1 is pinned, and keeps its slot.</source>
        <translation>%1 を固定しました。スロットは変わりません。</translation>
    </message>
    <message>
        <source>%1 is unpinned.</source>
        <translation>%1 の固定を解除しました。</translation>
    </message>
    <message>
        <source>Balancing heat and free slots.</source>
        <translation>熱度と空きスロットを平準化しています。</translation>
    </message>
    <message>
        <source>Automatic migration is paused.</source>
        <translation>自動マイグレーションを一時停止しました。</translation>
    </message>
    <message>
        <source>Automatic migration is resumed.</source>
        <translation>自動マイグレーションを再開しました。</translation>
    </message>
    <message>
        <source>The robot of %1 has failed.</source>
        <translation>%1 のロボットが故障しました。</translation>
    </message>
    <message>
        <source>The robot of %1 is repaired.</source>
        <translation>%1 のロボットが復旧しました。</translation>
    </message>
    <message>
        <source>The %1 has failed.</source>
        <translation>%1 が故障しました。</translation>
    </message>
    <message>
        <source>The %1 is repaired.</source>
        <translation>%1 が復旧しました。</translation>
    </message>
    <message>
        <source>Draining %1.</source>
        <translation>%1 をドレインしています。</translation>
    </message>
    <message>
        <source>%1 takes cassettes again.</source>
        <translation>%1 がカセットの受け入れを再開しました。</translation>
    </message>
    <message>
        <source>%1 is added, empty.</source>
        <translation>%1 を空の状態で追加しました。</translation>
    </message>
    <message>
        <source>Copying %1 to another cassette.</source>
        <translation>%1 を別のカセットにコピーしています。</translation>
    </message>
    <message>
        <source>Copying the hot files of %1 to other cassettes.</source>
        <translation>%1 の高熱度ファイルをほかのカセットにコピーしています。</translation>
    </message>
    <message>
        <source>Request %1 is cancelled.</source>
        <translation>リクエスト %1 をキャンセルしました。</translation>
    </message>
    <message>
        <source>Request %1 goes first in its archiver.</source>
        <translation>リクエスト %1 をアーカイバ内で最優先にしました。</translation>
    </message>
    <message>
        <source>The settings are changed.</source>
        <translation>設定を変更しました。</translation>
    </message>
    <message>
        <source>The site has no such cassette, drive or place.</source>
        <translation>サイトにそのカセット、ドライブ、場所はありません。</translation>
    </message>
    <message>
        <source>%1 is not in the library.</source>
        <translation>%1 はライブラリ内にありません。</translation>
    </message>
    <message>
        <source>%1 is already being moved.</source>
        <translation>%1 はすでに移動中です。</translation>
    </message>
    <message>
        <source>%1 is already in %2.</source>
        <translation>%1 はすでに %2 にあります。</translation>
    </message>
    <message>
        <source>%1 is pinned to its slot. Unpin it first.</source>
        <translation>%1 はスロットに固定されています。先に固定を解除してください。</translation>
    </message>
    <message>
        <source>%1 holds %2.</source>
        <translation>%1 には %2 が入っています。</translation>
    </message>
    <message>
        <source>%1 is kept for %2.</source>
        <translation>%1 は %2 用に確保されています。</translation>
    </message>
    <message>
        <source>%1 is busy with %2.</source>
        <translation>%1 は %2 を処理中です。</translation>
    </message>
    <message>
        <source>%1 is offline.</source>
        <translation>%1 はオフラインです。</translation>
    </message>
    <message>
        <source>%1 has no free slot.</source>
        <translation>%1 に空きスロットがありません。</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 は運用停止中です。</translation>
    </message>
    <message>
        <source>The wagon needs %1, and %2 is in the way.</source>
        <translation>ワゴンに %1 が必要ですが、%2 がふさいでいます。</translation>
    </message>
    <message>
        <source>%1 is already on its way, so the move must finish.</source>
        <translation>%1 はすでに動き出しているため、移動は取り消せません。</translation>
    </message>
    <message>
        <source>The engine ordered this move of %1, and would order it again.</source>
        <translation>%1 のこの移動はエンジンの指示であり、取り消しても再び指示されます。</translation>
    </message>
    <message>
        <source>That move has already ended.</source>
        <translation>その移動はすでに終了しています。</translation>
    </message>
    <message>
        <source>Every way from %1 to %2 needs a robot or wagon that has failed.</source>
        <translation>%1 から %2 へのどの経路にも、故障したロボットかワゴンがあります。</translation>
    </message>
    <message>
        <source>%1 is being drained, and takes no cassettes.</source>
        <translation>%1 はドレイン中のため、カセットを受け入れません。</translation>
    </message>
    <message>
        <source>An archiver needs a name, without a slash.</source>
        <translation>アーカイバには、スラッシュを含まない名前が必要です。</translation>
    </message>
    <message>
        <source>There is already an archiver %1.</source>
        <translation>アーカイバ %1 はすでにあります。</translation>
    </message>
    <message>
        <source>A site has at most %L1 archivers and %L2 slots.</source>
        <translation>1 サイトの上限はアーカイバ %L1 台、スロット %L2 個です。</translation>
    </message>
    <message>
        <source>No file on %1 has been read often enough to be hot.</source>
        <translation>%1 には、高熱度といえるほど読まれたファイルがありません。</translation>
    </message>
    <message>
        <source>A lasting copy is already there, or on its way.</source>
        <translation>永続コピーはすでにあるか、作成中です。</translation>
    </message>
    <message>
        <source>No other cassette has room for a copy, in a replica zone or as a blank.</source>
        <translation>コピーを置けるカセットがほかにありません。レプリカ領域の空きも未使用カセットもありません。</translation>
    </message>
    <message>
        <source>A drive has begun on that request, or it has ended.</source>
        <translation>そのリクエストはドライブが処理を始めたか、すでに終了しています。</translation>
    </message>
    <message>
        <source>Only a client&apos;s read can be cancelled here. A write or a copy already has its place on tape.</source>
        <translation>ここでキャンセルできるのはクライアントの読み取りだけです。書き込みやコピーは、テープ上の位置がすでに決まっています。</translation>
    </message>
    <message>
        <source>No move would improve the balance.</source>
        <translation>偏りを改善できる移動はありません。</translation>
    </message>
    <message>
        <source>No wagons lead to %2 from the archiver that holds %1. They are set in the site file.</source>
        <translation>%1 のあるアーカイバから %2 へ通じるワゴンはありません。ワゴンはサイトファイルで設定します。</translation>
    </message>
</context>
<context>
    <name>NumberReader</name>
    <message>
        <source>%1 is neither point nor comma</source>
        <translation>%1 は point でも comma でもありません</translation>
    </message>
    <message>
        <source>%1 is not a number with a decimal comma (--decimal)</source>
        <translation>%1 は小数点にコンマを使った数ではありません (--decimal)</translation>
    </message>
    <message>
        <source>%1 is not a number with a decimal point (--decimal)</source>
        <translation>%1 は小数点にピリオドを使った数ではありません (--decimal)</translation>
    </message>
    <message>
        <source>%1 could mean two things, as the table has both decimal points and commas; give --decimal point or --decimal comma</source>
        <translation>表の小数点にピリオドとコンマが混在しているため、%1 は 2 通りに解釈できます。--decimal point または --decimal comma を指定してください</translation>
    </message>
    <message>
        <source>%1: the comma in %2 could mark decimals or thousands. Give --decimal comma or --decimal point</source>
        <translation>%1: %2 のコンマは小数点とも桁区切りとも解釈できます。--decimal comma または --decimal point を指定してください</translation>
    </message>
    <message>
        <source>the point in numbers such as %1 was taken to mark thousands in counts of bytes, and decimals elsewhere. --decimal point or --decimal comma settles it.</source>
        <translation>%1 のような数値のピリオドは、バイト数では桁区切り、それ以外では小数点と見なしました。--decimal point または --decimal comma で確定できます。</translation>
    </message>
    <message>
        <source>%1 is neither seconds nor h:mm:ss</source>
        <translation>%1 は秒数でも h:mm:ss でもありません</translation>
    </message>
</context>
<context>
    <name>Observer</name>
    <message>
        <source>the work was cancelled</source>
        <translation>処理はキャンセルされました</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>The tape in %1 has snapped, so it is not taken out. Once the drive is mended, put it back in service.</source>
        <translation>%1 内のテープが切れているため、取り出しません。ドライブの修理後に運用を再開してください。</translation>
    </message>
    <message>
        <source>Another program loaded %1 into %2, and may be writing to it.</source>
        <translation>別のプログラムが %1 を %2 にロードしており、書き込み中の可能性があります。</translation>
    </message>
    <message>
        <source>The cleaning cassette %1 is used up.</source>
        <translation>クリーニングカセット %1 は使用回数の上限に達しました。</translation>
    </message>
    <message>
        <source>No move is made while it cannot be journalled. %1.</source>
        <translation>ジャーナルに記録できない間は移動しません。%1。</translation>
    </message>
    <message>
        <source>all movement is stopped</source>
        <translation>すべての移動が停止されています</translation>
    </message>
    <message>
        <source>only the drive can say when cleaning is done, and it is not paired. %1</source>
        <translation>クリーニングの完了はドライブからしか分かりませんが、ドライブが対応付けられていません。%1</translation>
    </message>
    <message>
        <source>an earlier move of it has not ended</source>
        <translation>このカセットの前の移動が終わっていません</translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 は運用停止中です</translation>
    </message>
    <message>
        <source>it cannot be journalled. %1</source>
        <translation>ジャーナルに記録できません。%1</translation>
    </message>
    <message>
        <source>the drive went out of service</source>
        <translation>ドライブが運用停止になりました</translation>
    </message>
    <message>
        <source>%1 is in %2.</source>
        <translation>%1 は %2 にあります。</translation>
    </message>
    <message>
        <source>%1 is in %2, but %3.</source>
        <translation>%1 は %2 にありますが、%3。</translation>
    </message>
    <message>
        <source>the drive says that this cleaning cassette is used up or of the wrong kind</source>
        <translation>ドライブによると、このクリーニングカセットは使用済みか、種類が違います</translation>
    </message>
    <message numerus="yes">
        <source>%1 has been cleaned; %2 has %Ln use(s) left.</source>
        <translation>
            <numerusform>%1 をクリーニングしました。%2 は残り %Ln 回使えます。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has not been cleaned: %2.</source>
        <translation>%1 はクリーニングされませんでした: %2。</translation>
    </message>
    <message>
        <source>%1 was not moved to %2: %3. %4</source>
        <translation>%1 は %2 へ移動されませんでした: %3。%4</translation>
    </message>
    <message>
        <source>a later move took its place</source>
        <translation>後の移動に置き換えられました</translation>
    </message>
    <message>
        <source>Tapeyard was stopped before it had finished</source>
        <translation>完了前に Tapeyard が停止されました</translation>
    </message>
    <message>
        <source>Finding out what became of the move of %1 to %2.</source>
        <translation>%1 の %2 への移動の結果を調べています。</translation>
    </message>
    <message>
        <source>%1 is not being moved.</source>
        <translation>%1 は移動中ではありません。</translation>
    </message>
    <message>
        <source>all movement was stopped</source>
        <translation>すべての移動が停止されました</translation>
    </message>
    <message>
        <source>the move was cancelled</source>
        <translation>移動がキャンセルされました</translation>
    </message>
    <message>
        <source>The move of %1 broke off: %2. It will be settled once %3 can be read.</source>
        <translation>%1 の移動が中断しました: %2。%3 を読み取れるようになり次第、結果を確定します。</translation>
    </message>
    <message>
        <source>somebody else has moved it</source>
        <translation>ほかの誰かが移動しました</translation>
    </message>
    <message>
        <source>It is not known whether %1 has moved. %2. The move will not be sent again; it will be settled once the changer answers.</source>
        <translation>%1 が移動したかどうか不明です。%2。移動は再送せず、チェンジャが応答し次第、結果を確定します。</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>%1 にあります。</translation>
    </message>
    <message>
        <source>It is not in the library.</source>
        <translation>ライブラリ内にありません。</translation>
    </message>
    <message>
        <source>The move of %1 waits for that.</source>
        <translation>%1 の移動はそれを待っています。</translation>
    </message>
    <message>
        <source>%1 is wanted, and is outside the library. Please put it in a port.</source>
        <translation>%1 が必要ですが、ライブラリ外にあります。ポートに入れてください。</translation>
    </message>
    <message>
        <source>%1 left by wagon for %2, and has not arrived. Please put it in any free port.</source>
        <translation>%1 はワゴンで %2 へ向かいましたが、到着していません。いずれかの空きポートに入れてください。</translation>
    </message>
</context>
<context>
    <name>OutputFile</name>
    <message>
        <source>%1 is an input of this run, and would be overwritten</source>
        <translation>%1 はこの実行の入力であり、上書きされてしまいます</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>OversightCommand</name>
    <message>
        <source>List the alarms, with what to do about each</source>
        <translation>アラームと対処方法を一覧表示する</translation>
    </message>
    <message>
        <source>ALARM...</source>
        <translation>ALARM...</translation>
    </message>
    <message>
        <source>Acknowledge alarms, which does not clear them</source>
        <translation>アラームを確認済みにする (クリアはしない)</translation>
    </message>
    <message>
        <source>ALARM... --for DURATION --reason TEXT</source>
        <translation>ALARM... --for DURATION --reason TEXT</translation>
    </message>
    <message>
        <source>Silence alarms for a time</source>
        <translation>アラームを一定期間保留する</translation>
    </message>
    <message>
        <source>Take alarms off the shelf</source>
        <translation>アラームの保留を解除する</translation>
    </message>
    <message>
        <source>Clear alarms about worn cassettes</source>
        <translation>カセット劣化のアラームをクリアする</translation>
    </message>
    <message>
        <source>[SECTION.KEY=VALUE...]</source>
        <translation>[SECTION.KEY=VALUE...]</translation>
    </message>
    <message>
        <source>Show or change the policy and the limits for alarms</source>
        <translation>ポリシーとアラームのしきい値を表示、変更する</translation>
    </message>
    <message>
        <source>Sum up the alarms in one line, with a Nagios exit status</source>
        <translation>アラームを 1 行に要約し、Nagios の終了ステータスを返す</translation>
    </message>
    <message>
        <source>Write Prometheus metrics</source>
        <translation>Prometheus メトリクスを書き出す</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next.</source>
        <translation>このサイトはシミュレーションのため、実行をまたいで何も保持しません。</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>発生日時</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>There are no alarms.</source>
        <translation>アラームはありません。</translation>
    </message>
    <message>
        <source>Why, for the log.</source>
        <translation>ログに残す理由。</translation>
    </message>
    <message>
        <source>TEXT</source>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>How long, as in 8h.</source>
        <translation>期間 (例: 8h)。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>Shelving needs --for and --reason.</source>
        <translation>保留には --for と --reason が必要です。</translation>
    </message>
    <message>
        <source>Replace this file in one step, in place of printing.</source>
        <translation>表示する代わりに、このファイルを一括で置き換えます。</translation>
    </message>
    <message>
        <source>FILE.prom</source>
        <translation>FILE.prom</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>すべての移動が停止されています。</translation>
    </message>
</context>
<context>
    <name>Padder</name>
    <message>
        <source>its originals are closed, so it takes only heat replicas</source>
        <translation>オリジナルの追記は終了しており、熱度レプリカのみ書き込めます</translation>
    </message>
</context>
<context>
    <name>Pairing</name>
    <message>
        <source>The changer gives no serial number for this drive; list it in tape_drives</source>
        <translation>チェンジャがこのドライブのシリアル番号を返しません。tape_drives に記載してください</translation>
    </message>
    <message>
        <source>No drive that was found is &quot;%1&quot;</source>
        <translation>見つかったドライブに &quot;%1&quot; はありません</translation>
    </message>
    <message>
        <source>The serial number %1 appears more than once; list the drives in tape_drives</source>
        <translation>シリアル番号 %1 が重複しています。tape_drives にドライブを列挙してください</translation>
    </message>
    <message>
        <source>tape_drives lists %1 twice</source>
        <translation>tape_drives に %1 が 2 回あります</translation>
    </message>
    <message>
        <source>%1 is a changer, not a drive</source>
        <translation>%1 はドライブではなくチェンジャです</translation>
    </message>
    <message>
        <source>The changer says that %1 is its drive %2</source>
        <translation>チェンジャによると、%1 はドライブ %2 です</translation>
    </message>
    <message>
        <source>Drives in tape_drives: %1; in the changer: %2</source>
        <translation>tape_drives のドライブ数: %1、チェンジャのドライブ数: %2</translation>
    </message>
</context>
<context>
    <name>ParquetFile</name>
    <message>
        <source>it is encrypted</source>
        <translation>暗号化されています</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>空です</translation>
    </message>
    <message>
        <source>it is not a Parquet file</source>
        <translation>Parquet ファイルではありません</translation>
    </message>
    <message>
        <source>it is truncated, or still being written: its footer is missing</source>
        <translation>途中で切れているか、まだ書き込み中です: フッターがありません</translation>
    </message>
    <message>
        <source>its footer is larger than %1</source>
        <translation>フッターが %1 を超えています</translation>
    </message>
    <message>
        <source>it is truncated or damaged: column %1 of row group %2 lies outside its data</source>
        <translation>途中で切れているか壊れています: 行グループ %2 の列 %1 がデータの範囲外です</translation>
    </message>
    <message>
        <source>it is damaged: column %1 of row group %2 overlaps another</source>
        <translation>壊れています: 行グループ %2 の列 %1 が別の列と重なっています</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>通常ファイルではありません</translation>
    </message>
</context>
<context>
    <name>PastFloor</name>
    <message>
        <source>Not kept for the past</source>
        <translation>過去の記録はありません</translation>
    </message>
    <message>
        <source>It could not be read then</source>
        <translation>その時点では読み取れませんでした</translation>
    </message>
</context>
<context>
    <name>Pax</name>
    <message>
        <source>%1: libarchive cannot write its header: %2</source>
        <translation>%1: libarchive がヘッダーを書き込めません: %2</translation>
    </message>
</context>
<context>
    <name>PdfReport</name>
    <message>
        <source>Workload of %1</source>
        <translation>%1 のワークロード</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>提案</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>これらの数値からは、変更すべき点は見当たりません。</translation>
    </message>
</context>
<context>
    <name>PeriodStudy</name>
    <message>
        <source>Minute</source>
        <translation>分</translation>
    </message>
    <message>
        <source>Hour</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>日</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>週</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>月</translation>
    </message>
    <message>
        <source>Quarter</source>
        <translation>四半期</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>年</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, from the first request</source>
        <translation>%1 (最初のリクエストから)</translation>
    </message>
    <message>
        <source>Total and unique references</source>
        <translation>総参照数とユニーク参照数</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参照数</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Unique files</source>
        <translation>ユニークファイル数</translation>
    </message>
    <message>
        <source>Unique cassettes</source>
        <translation>ユニークカセット数</translation>
    </message>
    <message>
        <source>Users by period</source>
        <translation>期間別のユーザー数</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>アクティブ</translation>
    </message>
    <message>
        <source>Seen for the first time</source>
        <translation>新規</translation>
    </message>
    <message>
        <source>%1 of all requests are for a file that was requested before.</source>
        <translation>全リクエストの %1 は、以前にリクエストされたファイルに対するものです。</translation>
    </message>
    <message>
        <source>%1 of all requests are for a cassette that was requested before. With the column “file”, files would be counted.</source>
        <translation>全リクエストの %1 は、以前にリクエストされたカセットに対するものです。列「file」があれば、ファイル単位で集計できます。</translation>
    </message>
    <message>
        <source>Users in all: %1. In the busiest period: %2.</source>
        <translation>ユーザーは全体で %1 人、最も多い期間で %2 人です。</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>week of %1</source>
        <translation>%1 の週</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>%1 Q%2</source>
        <translation>%1年 Q%2</translation>
    </message>
</context>
<context>
    <name>PieceReader</name>
    <message>
        <source>no copy of it is left</source>
        <translation>コピーが残っていません</translation>
    </message>
    <message>
        <source>column %1: %2</source>
        <translation>列 %1: %2</translation>
    </message>
    <message>
        <source>Reading columns from %1.</source>
        <translation>%1 から列を読み出しています。</translation>
    </message>
</context>
<context>
    <name>PlaceSyntax</name>
    <message>
        <source>%1 is not an archiver, or a place such as %2/slot/1 or %2/drive/0</source>
        <translation>%1 はアーカイバでも、%2/slot/1 や %2/drive/0 のような場所でもありません</translation>
    </message>
    <message>
        <source>%1 has no drives</source>
        <translation>%1 にドライブはありません</translation>
    </message>
    <message>
        <source>%1 has drives 0 to %2</source>
        <translation>%1 のドライブは 0～%2 です</translation>
    </message>
    <message>
        <source>%1 has no ports</source>
        <translation>%1 にポートはありません</translation>
    </message>
    <message>
        <source>%1 has ports 1 to %2</source>
        <translation>%1 のポートは 1～%2 です</translation>
    </message>
    <message>
        <source>%1 has slots 1 to %2</source>
        <translation>%1 のスロットは 1～%2 です</translation>
    </message>
</context>
<context>
    <name>PlacedFile</name>
    <message>
        <source>its name could lead out of the folder</source>
        <translation>名前がフォルダの外を指すおそれがあります</translation>
    </message>
    <message>
        <source>it exists already</source>
        <translation>すでに存在します</translation>
    </message>
    <message>
        <source>%1 was not written: %2</source>
        <translation>%1 は書き込まれませんでした: %2</translation>
    </message>
    <message>
        <source>%1 is a symbolic link or a file, not a folder</source>
        <translation>%1 はフォルダではなく、シンボリックリンクまたはファイルです</translation>
    </message>
</context>
<context>
    <name>Placer</name>
    <message>
        <source>the file has %L1 bytes, but cassette.originals is %L2</source>
        <translation>ファイルは %L1 バイトですが、cassette.originals は %L2 です</translation>
    </message>
    <message>
        <source>%1 is a cleaning cassette</source>
        <translation>%1 はクリーニングカセットです</translation>
    </message>
    <message>
        <source>the file would end at byte %L1 of its cassette, but cassette.capacity is %L2 bytes</source>
        <translation>ファイルの末尾がカセットの %L1 バイト目になりますが、cassette.capacity は %L2 バイトです</translation>
    </message>
    <message>
        <source>cassette %1 needs a slot, and all %2 of the site are taken (archiver.slots)</source>
        <translation>カセット %1 にはスロットが必要ですが、サイトの %2 個はすべて使用中です (archiver.slots)</translation>
    </message>
    <message numerus="yes">
        <source>; the trace names %Ln cassette(s)</source>
        <translation>
            <numerusform>。トレースにはカセットが %Ln 本あります</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Placing</name>
    <message>
        <source>%1, the cached copy of %2: %3</source>
        <translation>%1 (%2 のキャッシュ): %3</translation>
    </message>
    <message>
        <source>its checksum is wrong</source>
        <translation>チェックサムが一致しません</translation>
    </message>
</context>
<context>
    <name>PolicyKeys</name>
    <message>
        <source>it must be from 0.1 to 0.999</source>
        <translation>0.1～0.999 にしてください</translation>
    </message>
    <message>
        <source>it must be at least 1min</source>
        <translation>1min 以上にしてください</translation>
    </message>
    <message>
        <source>it must be from 0 to 1</source>
        <translation>0～1 にしてください</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Give one of: %1.</source>
        <translation>次のいずれかを指定してください: %1。</translation>
    </message>
    <message>
        <source>There is no command %1; the nearest is %2.</source>
        <translation>コマンド %1 はありません。最も近い名前は %2 です。</translation>
    </message>
    <message>
        <source>Run a trace or a generated workload on a simulated site</source>
        <translation>トレースや生成したワークロードをシミュレーションサイトで実行する</translation>
    </message>
    <message>
        <source>Run one workload under several policies or changes to the site</source>
        <translation>1 つのワークロードを複数のポリシーやサイトの変更で実行する</translation>
    </message>
    <message>
        <source>Explain a trace: its references, sizes, users, load and caches</source>
        <translation>トレースの参照、サイズ、ユーザー、負荷、キャッシュを分析する</translation>
    </message>
    <message>
        <source>Run a trace through a disk cache</source>
        <translation>トレースをディスクキャッシュで実行する</translation>
    </message>
    <message>
        <source>Choose the categories of data that are worth a second layout</source>
        <translation>第 2 レイアウトに値するデータのカテゴリを選ぶ</translation>
    </message>
    <message>
        <source>Stripe an object over disks, and order it on tape</source>
        <translation>オブジェクトをディスクにストライプし、テープ上の順序を決める</translation>
    </message>
    <message>
        <source>List who did what, when and why</source>
        <translation>誰がいつ何をなぜ行ったかを一覧表示する</translation>
    </message>
    <message>
        <source>Usage: tapeyard-cli COMMAND [ARGUMENTS]

%1
Add --help after a command for its arguments.
</source>
        <translation>使い方: tapeyard-cli COMMAND [ARGUMENTS]

%1
コマンドの後に --help を付けると、その引数を表示します。
</translation>
    </message>
    <message>
        <source>Model the reading of columns from tape, in each layout</source>
        <translation>各レイアウトでのテープからの列の読み出しをモデル計算する</translation>
    </message>
</context>
<context>
    <name>Prospect</name>
    <message>
        <source>It is already in a port.</source>
        <translation>すでにポートにあります。</translation>
    </message>
    <message>
        <source>It is already outside the library.</source>
        <translation>すでにライブラリ外にあります。</translation>
    </message>
    <message>
        <source>No port can be reached.</source>
        <translation>到達できるポートがありません。</translation>
    </message>
    <message>
        <source>The ports are full. Please empty them.</source>
        <translation>ポートが満杯です。カセットを取り出してください。</translation>
    </message>
    <message>
        <source>No port is free.</source>
        <translation>空きポートがありません。</translation>
    </message>
    <message>
        <source>Please put %1 in a port.</source>
        <translation>%1 をポートに入れてください。</translation>
    </message>
    <message>
        <source>It waits until you have emptied the ports.</source>
        <translation>ポートが空になるまで待機します。</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1 ファイル (*.%2)</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>Quantity</name>
    <message>
        <source>%1 is negative</source>
        <translation>%1 は負の値です</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 は大きすぎます</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2 to %3</source>
        <translation>%1 は %2～%3 の整数ではありません</translation>
    </message>
    <message>
        <source>%1 is not a time with a unit, such as 35s, 2min, 6h or 3d</source>
        <translation>%1 は 35s、2min、6h、3d のような単位付きの時間ではありません</translation>
    </message>
    <message>
        <source>%1 is not a size with a unit, such as 100MB or 128MiB</source>
        <translation>%1 は 100MB、128MiB のような単位付きのサイズではありません</translation>
    </message>
    <message>
        <source>%1 is not a whole number of bytes; add a unit, such as MB</source>
        <translation>%1 は整数のバイト数ではありません。MB などの単位を付けてください</translation>
    </message>
    <message>
        <source>%1 is not a speed above zero, such as 25MB/s</source>
        <translation>%1 は 25MB/s のような正の速度ではありません</translation>
    </message>
    <message>
        <source>%1 is not a rate, such as 126/h or 3/min</source>
        <translation>%1 は 126/h、3/min のような頻度ではありません</translation>
    </message>
    <message>
        <source>%1 is not a share, such as 20% or 0.2</source>
        <translation>%1 は 20%、0.2 のような割合ではありません</translation>
    </message>
    <message>
        <source>%1 is not a date such as 2026-03-01 or 2026-03-01T12:00</source>
        <translation>%1 は 2026-03-01 や 2026-03-01T12:00 のような日付ではありません</translation>
    </message>
</context>
<context>
    <name>Reach</name>
    <message>
        <source>The library is being read.</source>
        <translation>ライブラリを読み取っています。</translation>
    </message>
    <message>
        <source>Several cassettes have the barcode %1. Please take all but one out.</source>
        <translation>バーコード %1 のカセットが複数あります。1 巻を残して取り出してください。</translation>
    </message>
    <message>
        <source>%1 is wanted, and is outside the library. Please put it in a port.</source>
        <translation>%1 が必要ですが、ライブラリ外にあります。ポートに入れてください。</translation>
    </message>
    <message>
        <source>%1 is a cleaning cassette.</source>
        <translation>%1 はクリーニングカセットです。</translation>
    </message>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>すべての移動が停止されています。先に再開してください。</translation>
    </message>
    <message>
        <source>A move of %1 is being settled.</source>
        <translation>%1 の移動の結果を確定しています。</translation>
    </message>
    <message>
        <source>%1 is stuck in a gripper.</source>
        <translation>%1 がグリッパに残っています。</translation>
    </message>
    <message>
        <source>%1 is in a drive that cannot be used. %2</source>
        <translation>%1 は使用できないドライブにあります。%2</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 は運用停止中です。</translation>
    </message>
    <message>
        <source>%1 cannot be read. %2.</source>
        <translation>%1 を読み取れません。%2。</translation>
    </message>
    <message>
        <source>%1 is being loaded or unloaded.</source>
        <translation>%1 はロード中またはアンロード中です。</translation>
    </message>
    <message>
        <source>Another program loaded %1.</source>
        <translation>%1 は別のプログラムがロードしました。</translation>
    </message>
    <message>
        <source>The drives are being looked for.</source>
        <translation>ドライブを探しています。</translation>
    </message>
    <message>
        <source>%1 is not paired: %2.</source>
        <translation>%1 は対応付けられていません: %2。</translation>
    </message>
    <message>
        <source>An operator loaded %1.</source>
        <translation>%1 はオペレータがロードしました。</translation>
    </message>
    <message>
        <source>No drive can take %1. %2</source>
        <translation>%1 をロードできるドライブがありません。%2</translation>
    </message>
</context>
<context>
    <name>RealHardware</name>
    <message>
        <source>the drive has failed</source>
        <translation>ドライブが故障しています</translation>
    </message>
    <message>
        <source>the changer gave no answer, and did not carry it out</source>
        <translation>チェンジャは応答せず、実行もしませんでした</translation>
    </message>
</context>
<context>
    <name>ReferenceStudy</name>
    <message>
        <source>Time between references to a file</source>
        <translation>ファイルの参照間隔</translation>
    </message>
    <message>
        <source>Time between references to a cassette</source>
        <translation>カセットの参照間隔</translation>
    </message>
    <message>
        <source>Repeated references</source>
        <translation>再参照数</translation>
    </message>
    <message>
        <source>Time since the last reference</source>
        <translation>前回の参照からの時間</translation>
    </message>
    <message>
        <source>References</source>
        <translation>参照数</translation>
    </message>
    <message>
        <source>Nothing was requested twice.</source>
        <translation>2 回リクエストされたものはありません。</translation>
    </message>
    <message>
        <source>%1 of the repeats come within an hour, and %2 within a day. The mean gap is %3.</source>
        <translation>再参照の %1 は 1 時間以内、%2 は 1 日以内に発生しています。平均間隔は %3 です。</translation>
    </message>
    <message>
        <source>Locality</source>
        <translation>局所性</translation>
    </message>
    <message>
        <source>Share of requests</source>
        <translation>リクエストの割合</translation>
    </message>
    <message>
        <source>The most requested share</source>
        <translation>リクエスト数上位の割合</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>The hottest fifth of the files gets %1 of the requests.</source>
        <translation>熱度が上位 5 分の 1 のファイルが、リクエストの %1 を占めます。</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>The hottest fifth of the cassettes gets %1 of the requests.</source>
        <translation>熱度が上位 5 分の 1 のカセットが、リクエストの %1 を占めます。</translation>
    </message>
    <message>
        <source>Files against time</source>
        <translation>ファイル参照の時間分布</translation>
    </message>
    <message>
        <source>Cassettes against time</source>
        <translation>カセット参照の時間分布</translation>
    </message>
    <message>
        <source>Cassette, by barcode</source>
        <translation>カセット (バーコード順)</translation>
    </message>
    <message>
        <source>File, by place on tape</source>
        <translation>ファイル (テープ上の位置順)</translation>
    </message>
    <message>
        <source>File, by first request</source>
        <translation>ファイル (初回リクエスト順)</translation>
    </message>
    <message>
        <source>Days from the first request</source>
        <translation>最初のリクエストからの日数</translation>
    </message>
    <message>
        <source>Hours from the first request</source>
        <translation>最初のリクエストからの時間</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>A dot for %1 of the requests, drawn at random.</source>
        <translation>無作為に抽出した %1 のリクエストを点で示しています。</translation>
    </message>
    <message>
        <source>A dot for each request.</source>
        <translation>1 つの点が 1 件のリクエストです。</translation>
    </message>
    <message>
        <source>Level lines are favourites; upright ones are bulk reads.</source>
        <translation>横の線はよく使われるもの、縦の線は一括読み出しを表します。</translation>
    </message>
</context>
<context>
    <name>ReplicaWriter</name>
    <message>
        <source>the cassette is no longer written to</source>
        <translation>このカセットにはもう書き込みません</translation>
    </message>
    <message>
        <source>the cassette is full</source>
        <translation>カセットが満杯です</translation>
    </message>
    <message>
        <source>the replicas that were to make room are not spare</source>
        <translation>領域を空けるために消す予定のレプリカが余剰ではありません</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>the row has more than %L1 columns</source>
        <translation>行の列数が %L1 を超えています</translation>
    </message>
    <message>
        <source>the quote is not closed</source>
        <translation>引用符が閉じられていません</translation>
    </message>
    <message>
        <source>text follows the closing quote</source>
        <translation>閉じ引用符の後に文字があります</translation>
    </message>
    <message>
        <source>the totals on line %1 were passed over.</source>
        <translation>%1 行目の合計はスキップしました。</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1、%2 列目</translation>
    </message>
</context>
<context>
    <name>RunLoader</name>
    <message>
        <source>Hot files are copied from the cache, and the site has none (cache.size).</source>
        <translation>高熱度ファイルはキャッシュからコピーされますが、サイトにキャッシュがありません (cache.size)。</translation>
    </message>
    <message>
        <source>No hot file is copied, as the cassettes have no replica zone (cassette.originals).</source>
        <translation>カセットにレプリカ領域がないため、高熱度ファイルはコピーされません (cassette.originals)。</translation>
    </message>
    <message>
        <source>Hot files are copied to cassettes that rest in drives, and with dismount at-once none does.</source>
        <translation>高熱度ファイルはドライブで待機中のカセットにコピーされますが、dismount が at-once では該当するカセットがありません。</translation>
    </message>
    <message>
        <source>slowed down so much, the requests take more than 100 years</source>
        <translation>ここまで遅くすると、リクエストの期間が 100 年を超えます</translation>
    </message>
    <message>
        <source>the satellite archive brings its own cassettes, and takes no inventory</source>
        <translation>衛星アーカイブは専用のカセットを使うため、インベントリは指定できません</translation>
    </message>
    <message>
        <source>there is no data cassette to generate requests for</source>
        <translation>リクエストの生成対象となるデータカセットがありません</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) with no size counted as %1 (workload.file_size).</source>
        <translation>
            <numerusform>サイズのないファイル %Ln 件を %1 とみなしました (workload.file_size)。</numerusform>
        </translation>
    </message>
    <message>
        <source>this is the same kind of file as %1; give one of each kind</source>
        <translation>%1 と同じ種類のファイルです。各種類 1 つずつ指定してください</translation>
    </message>
    <message>
        <source>there are no requests to simulate. Give --trace FILE, or generate some with --set workload.rate=100/h</source>
        <translation>シミュレーションするリクエストがありません。--trace FILE を指定するか、--set workload.rate=100/h で生成してください</translation>
    </message>
    <message>
        <source>this is a live site, and traces run on simulated ones. `tapeyard-cli export-trace` writes a simulated copy of it</source>
        <translation>これは稼働中のサイトです。トレースはシミュレーションのサイトで実行します。`tapeyard-cli export-trace` でシミュレーション用のコピーを書き出せます</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) had no place in an inventory, and got a free slot.</source>
        <translation>
            <numerusform>インベントリに位置のないカセット %Ln 本を空きスロットに置きました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RunLog</name>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Changed the settings: %1</source>
        <translation>設定を変更: %1</translation>
    </message>
</context>
<context>
    <name>Scanner</name>
    <message>
        <source>this tape file holds no archive of this volume</source>
        <translation>このテープファイルには、このボリュームのアーカイブがありません</translation>
    </message>
    <message>
        <source>a header is missing</source>
        <translation>ヘッダーがありません</translation>
    </message>
    <message>
        <source>the checksum of %1 is wrong</source>
        <translation>%1 のチェックサムが一致しません</translation>
    </message>
</context>
<context>
    <name>SecondLayoutCommand</name>
    <message>
        <source>Plans which categories of data to copy to media of their own.</source>
        <translation>どのカテゴリのデータを専用のメディアにコピーするかを計画します。</translation>
    </message>
    <message>
        <source>Or lay out by category a safety copy that exists anyway.</source>
        <translation>または、既存の予備コピーをカテゴリ別に配置します。</translation>
    </message>
    <message>
        <source>Give only one of --replicate, --budget and --safety-copy.</source>
        <translation>--replicate、--budget、--safety-copy のうち 1 つだけを指定してください。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>Takes the shares and timings from this site and its catalogue.</source>
        <translation>割合と所要時間をこのサイトとそのカタログから取得します。</translation>
    </message>
    <message>
        <source>[SITE]</source>
        <translation>[SITE]</translation>
    </message>
    <message>
        <source>Also count the mounts of random queries on a simulated drive.</source>
        <translation>シミュレーションのドライブでランダムなクエリのマウント回数も数えます。</translation>
    </message>
    <message>
        <source>Make the copies on the site.</source>
        <translation>サイトでコピーを作成します。</translation>
    </message>
    <message>
        <source>Give either a site or --shares.</source>
        <translation>サイトか --shares のどちらかを指定してください。</translation>
    </message>
    <message>
        <source>--apply needs a site.</source>
        <translation>--apply にはサイトが必要です。</translation>
    </message>
    <message>
        <source>such queries are too long to simulate</source>
        <translation>このクエリは長すぎてシミュレーションできません</translation>
    </message>
</context>
<context>
    <name>SecondLayoutPlan</name>
    <message>
        <source>there can be at most %L1 categories</source>
        <translation>カテゴリは最大 %L1 個です</translation>
    </message>
    <message>
        <source>each must be above 0, and together they can be at most 100%</source>
        <translation>それぞれ 0 より大きく、合計は 100% 以下にしてください</translation>
    </message>
    <message>
        <source>there must be one for each share, and not all can be 0</source>
        <translation>割合ごとに 1 つ必要で、すべてを 0 にはできません</translation>
    </message>
    <message>
        <source>Reading that period would take more than 100 years.</source>
        <translation>その期間の読み出しには 100 年以上かかります。</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>Each category&apos;s share of all the data, as in 1%,2.6%.</source>
        <translation>全データに占める各カテゴリの割合 (例: 1%,2.6%)。</translation>
    </message>
    <message>
        <source>LIST</source>
        <translation>LIST</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>頻度</translation>
    </message>
    <message>
        <source>How often each is asked for; by default equally.</source>
        <translation>それぞれが要求される頻度。既定は均等です。</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>日数</translation>
    </message>
    <message>
        <source>The period that a query covers.</source>
        <translation>1 回のクエリが対象とする期間。</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>NUMBER</translation>
    </message>
    <message>
        <source>Media a day</source>
        <translation>1 日の媒体数</translation>
    </message>
    <message>
        <source>How many media a day&apos;s data fills.</source>
        <translation>1 日分のデータが占める媒体の数。</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>交換</translation>
    </message>
    <message>
        <source>The time to exchange a medium.</source>
        <translation>媒体の交換にかかる時間。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>Whole medium</source>
        <translation>媒体全体</translation>
    </message>
    <message>
        <source>The time to read a whole medium.</source>
        <translation>媒体全体の読み出しにかかる時間。</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>個数</translation>
    </message>
    <message>
        <source>Copy the first so many categories.</source>
        <translation>先頭からこの数のカテゴリをコピーします。</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>予算</translation>
    </message>
    <message>
        <source>Or the best choice within this share of further capacity.</source>
        <translation>または、この割合の追加容量内で最善の選択をします。</translation>
    </message>
    <message>
        <source>SHARE</source>
        <translation>SHARE</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>カテゴリ</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>割合</translation>
    </message>
    <message>
        <source>Exchanges</source>
        <translation>交換回数</translation>
    </message>
    <message>
        <source>With a copy</source>
        <translation>コピーあり</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>待ち時間</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>短縮率</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Modelled: the mean query is %1 quicker, at a capacity efficiency of %2.</source>
        <translation>モデル計算: クエリは平均 %1 速くなり、容量効率は %2 です。</translation>
    </message>
    <message>
        <source>Two failed media are %1 to %2 times as likely to lose data as with a plain mirror.</source>
        <translation>媒体 2 本の故障でデータを失う確率は、単純なミラーの %1～%2 倍です。</translation>
    </message>
    <message>
        <source>Simulated: %1 queries take %2 mounts in order of time, and %3 with the copies.</source>
        <translation>シミュレーション: クエリ %1 件のマウント回数は、時系列順で %2、コピーありで %3 です。</translation>
    </message>
</context>
<context>
    <name>SecondLayoutPlots</name>
    <message>
        <source>A query&apos;s latency, modelled</source>
        <translation>クエリの待ち時間 (モデル計算)</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>カテゴリ</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分</translation>
    </message>
    <message>
        <source>In order of time</source>
        <translation>時系列順</translation>
    </message>
    <message>
        <source>With a copy</source>
        <translation>コピーあり</translation>
    </message>
    <message>
        <source>%1 quicker, for %2 more capacity</source>
        <translation>容量 %2 増で %1 短縮</translation>
    </message>
    <message>
        <source>Reduction against capacity</source>
        <translation>短縮率と容量</translation>
    </message>
    <message>
        <source>Further capacity, %</source>
        <translation>追加容量 (%)</translation>
    </message>
    <message>
        <source>Latency saved, %</source>
        <translation>待ち時間の短縮 (%)</translation>
    </message>
    <message>
        <source>Category by category</source>
        <translation>カテゴリ順に追加</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>この計画</translation>
    </message>
    <message>
        <source>Mounts, simulated</source>
        <translation>マウント回数 (シミュレーション)</translation>
    </message>
    <message>
        <source>Mounts a query</source>
        <translation>クエリあたりのマウント</translation>
    </message>
    <message>
        <source>%1 queries</source>
        <translation>クエリ %1 件</translation>
    </message>
    <message>
        <source>Such queries are too long to simulate.</source>
        <translation>このクエリは長すぎてシミュレーションできません。</translation>
    </message>
    <message>
        <source>%1 mounts and %2 a query</source>
        <translation>クエリあたりマウント %1 回、%2</translation>
    </message>
</context>
<context>
    <name>SectionReader</name>
    <message>
        <source>expected one value, not a list</source>
        <translation>リストではなく 1 つの値を指定してください</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>there is no key %1; the nearest is %2</source>
        <translation>キー %1 はありません。最も近い名前は %2 です</translation>
    </message>
</context>
<context>
    <name>Sense</name>
    <message>
        <source>the drive asks to be cleaned</source>
        <translation>ドライブがクリーニングを要求しています</translation>
    </message>
    <message>
        <source>it is not ready</source>
        <translation>準備ができていません</translation>
    </message>
    <message>
        <source>it is becoming ready</source>
        <translation>準備中です</translation>
    </message>
    <message>
        <source>it needs initialising</source>
        <translation>初期化が必要です</translation>
    </message>
    <message>
        <source>it needs an operator</source>
        <translation>オペレータの対応が必要です</translation>
    </message>
    <message>
        <source>an operation is in progress</source>
        <translation>処理を実行中です</translation>
    </message>
    <message>
        <source>it is offline</source>
        <translation>オフラインです</translation>
    </message>
    <message>
        <source>a door is open</source>
        <translation>ドアが開いています</translation>
    </message>
    <message>
        <source>the tape could not be written</source>
        <translation>テープに書き込めませんでした</translation>
    </message>
    <message>
        <source>the tape could not be read</source>
        <translation>テープを読み取れませんでした</translation>
    </message>
    <message>
        <source>it does not know this command</source>
        <translation>このコマンドに対応していません</translation>
    </message>
    <message>
        <source>the cassette is write-protected</source>
        <translation>カセットが書き込み禁止になっています</translation>
    </message>
    <message>
        <source>its cassettes may have changed</source>
        <translation>カセットが入れ替わった可能性があります</translation>
    </message>
    <message>
        <source>a port was accessed</source>
        <translation>ポートが操作されました</translation>
    </message>
    <message>
        <source>it was reset</source>
        <translation>リセットされました</translation>
    </message>
    <message>
        <source>its settings changed</source>
        <translation>設定が変更されました</translation>
    </message>
    <message>
        <source>it holds a cleaning cassette</source>
        <translation>クリーニングカセットが入っています</translation>
    </message>
    <message>
        <source>no cassette is loaded</source>
        <translation>カセットがロードされていません</translation>
    </message>
    <message>
        <source>the destination is full</source>
        <translation>移動先がふさがっています</translation>
    </message>
    <message>
        <source>the source is empty</source>
        <translation>移動元が空です</translation>
    </message>
    <message>
        <source>a magazine is out</source>
        <translation>マガジンが外れています</translation>
    </message>
    <message>
        <source>loading or ejecting failed</source>
        <translation>ロードまたは排出に失敗しました</translation>
    </message>
    <message>
        <source>a program has locked the cassette in</source>
        <translation>プログラムがカセットの取り出しをロックしています</translation>
    </message>
    <message>
        <source>the tape is encrypted, and the drive lacks its key</source>
        <translation>テープが暗号化されており、ドライブに鍵がありません</translation>
    </message>
    <message>
        <source>a condition that its vendor&apos;s manual explains</source>
        <translation>ベンダー固有の状態です (マニュアルを参照)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>ServerLog</name>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a GET that was answered 200, with a size above 0, counts.</source>
        <translation>
            <numerusform>ログの %Ln 行をスキップしました: 対象は、応答が 200 でサイズが 0 より大きい GET のみです。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s) of the log skipped: only a transfer that was completed counts.</source>
        <translation>
            <numerusform>ログの %Ln 行をスキップしました。完了した転送だけが対象です。</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not in the Common Log Format, as other lines are</source>
        <translation>ほかの行と異なり、Common Log Format ではありません</translation>
    </message>
    <message>
        <source>this is not in the xferlog format, as other lines are</source>
        <translation>ほかの行と異なり、xferlog 形式ではありません</translation>
    </message>
    <message>
        <source>%1 is not a time such as 01/Jul/1995:00:00:01 -0400</source>
        <translation>%1 は 01/Jul/1995:00:00:01 -0400 のような時刻ではありません</translation>
    </message>
</context>
<context>
    <name>SgTransport</name>
    <message>
        <source>the adapter reports error %1</source>
        <translation>アダプタがエラー %1 を報告しました</translation>
    </message>
    <message>
        <source>no permission to open %1; give the group &quot;tape&quot; read and write access to it, and join that group</source>
        <translation>%1 を開く権限がありません。グループ &quot;tape&quot; に読み書き権限を与え、そのグループに参加してください</translation>
    </message>
    <message>
        <source>no permission to open %1; join the group &quot;%2&quot; (sudo adduser $USER %2), then log in again</source>
        <translation>%1 を開く権限がありません。グループ &quot;%2&quot; に参加し (sudo adduser $USER %2)、ログインし直してください</translation>
    </message>
    <message>
        <source>there is no such device</source>
        <translation>そのデバイスはありません</translation>
    </message>
    <message>
        <source>this is not a SCSI device, or the kernel module &quot;sg&quot; is not loaded</source>
        <translation>SCSI デバイスでないか、カーネルモジュール &quot;sg&quot; がロードされていません</translation>
    </message>
    <message>
        <source>an earlier command is still unanswered</source>
        <translation>前のコマンドへの応答がまだありません</translation>
    </message>
    <message>
        <source>the device was closed</source>
        <translation>デバイスは閉じられました</translation>
    </message>
</context>
<context>
    <name>Sha256</name>
    <message>
        <source>OpenSSL cannot compute a SHA-256</source>
        <translation>OpenSSL で SHA-256 を計算できません</translation>
    </message>
</context>
<context>
    <name>SimulateCommand</name>
    <message>
        <source>Runs a trace, or the site&apos;s generated workload, in virtual time.</source>
        <translation>トレース、またはサイトの生成ワークロードを仮想時間で実行します。</translation>
    </message>
    <message>
        <source>SITE</source>
        <translation>SITE</translation>
    </message>
    <message>
        <source>The site file.</source>
        <translation>サイトファイル。</translation>
    </message>
    <message>
        <source>Write a row for each request to this CSV file.</source>
        <translation>リクエストごとに 1 行をこの CSV ファイルに書き出します。</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>読み込み中</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>シミュレーション中</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no cassette had room for the file.</source>
        <translation>
            <numerusform>%Ln 件のリクエストを処理できませんでした: ファイルが収まるカセットがありません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s) could not be served: no working drive could be reached.</source>
        <translation>
            <numerusform>%Ln 件のリクエストを処理できませんでした: 到達できる稼働ドライブがありません。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, policy %2 with changes (simulated)</source>
        <translation>%1、ポリシー %2 変更あり (シミュレーション)</translation>
    </message>
    <message>
        <source>%1, policy %2 (simulated)</source>
        <translation>%1、ポリシー %2 (シミュレーション)</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>p50</source>
        <translation>p50</translation>
    </message>
    <message>
        <source>p95</source>
        <translation>p95</translation>
    </message>
    <message>
        <source>p99</source>
        <translation>p99</translation>
    </message>
    <message>
        <source>max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>First byte</source>
        <translation>先頭バイト</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Completed an hour</source>
        <translation>完了数/時</translation>
    </message>
    <message>
        <source>Mounts</source>
        <translation>マウント</translation>
    </message>
    <message>
        <source>Foreground migrations</source>
        <translation>フォアグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>Background migrations</source>
        <translation>バックグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>キャッシュヒット</translation>
    </message>
    <message>
        <source>Replicas written</source>
        <translation>書き込んだレプリカ</translation>
    </message>
    <message>
        <source>Replicas recycled</source>
        <translation>再利用したレプリカ</translation>
    </message>
    <message>
        <source>Stalls</source>
        <translation>再生の途切れ</translation>
    </message>
    <message>
        <source>Peak buffer</source>
        <translation>最大バッファ</translation>
    </message>
</context>
<context>
    <name>SiteChange</name>
    <message>
        <source>%1 is not a factor from 0.001 to 1000</source>
        <translation>%1 は 0.001～1000 の倍率ではありません</translation>
    </message>
    <message>
        <source>%1 is not a change such as archiver.drives+=2 or load=2</source>
        <translation>%1 は archiver.drives+=2 や load=2 のような変更ではありません</translation>
    </message>
    <message>
        <source>give at least one factor, as in 0.5,1,2</source>
        <translation>倍率を 1 つ以上指定してください (例: 0.5,1,2)</translation>
    </message>
</context>
<context>
    <name>SiteClient</name>
    <message>
        <source>Another program controls this site or one of its changers, and takes commands only from its own user and for its own site file.</source>
        <translation>別のプログラムがこのサイトまたはそのチェンジャを制御しており、同じユーザーからの、同じサイトファイルに対するコマンドしか受け付けません。</translation>
    </message>
    <message>
        <source>This site is simulated, and holds no data. Give its archivers a changer such as virtual:DIR.</source>
        <translation>このサイトはシミュレーションのため、データを保持しません。アーカイバに virtual:DIR などの changer を指定してください。</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next. Use --dry-run, or give its archivers a changer such as virtual:DIR.</source>
        <translation>このサイトはシミュレーションのため、実行をまたいで何も保持しません。--dry-run を使うか、アーカイバに virtual:DIR などの changer を指定してください。</translation>
    </message>
    <message>
        <source>This site is simulated, and keeps nothing from one run to the next.</source>
        <translation>このサイトはシミュレーションのため、実行をまたいで何も保持しません。</translation>
    </message>
</context>
<context>
    <name>SiteInterpreter</name>
    <message>
        <source>gopt needs to know when requests will come, which workload.clients leaves open</source>
        <translation>gopt にはリクエストの到着時刻が必要ですが、workload.clients では事前に決まりません</translation>
    </message>
    <message>
        <source>[[event]] is for simulated sites</source>
        <translation>[[event]] はシミュレーションサイト用です</translation>
    </message>
    <message>
        <source>%1 is more than a day</source>
        <translation>%1 は 1 日を超えています</translation>
    </message>
    <message>
        <source>the file is in format %1, and this Tapeyard reads up to format %2; upgrade Tapeyard</source>
        <translation>ファイルの形式は %1 ですが、この Tapeyard が読めるのは形式 %2 までです。Tapeyard を更新してください</translation>
    </message>
    <message>
        <source>a cassette must hold from 1 to %L1 wraps</source>
        <translation>カセットのラップ数は 1～%L1 にしてください</translation>
    </message>
    <message>
        <source>it must be above zero</source>
        <translation>0 より大きくしてください</translation>
    </message>
    <message>
        <source>it must be above zero, and no more than cassette.capacity</source>
        <translation>0 より大きく、cassette.capacity 以下にしてください</translation>
    </message>
    <message>
        <source>it must hold what all the drives read in two seconds</source>
        <translation>全ドライブが 2 秒間に読み取る量以上にしてください</translation>
    </message>
    <message>
        <source>at this speed, one cassette of cassette.capacity takes more than 1,000 days</source>
        <translation>この速度では、cassette.capacity のカセット 1 巻に 1,000 日以上かかります</translation>
    </message>
</context>
<context>
    <name>SiteWriter</name>
    <message>
        <source>watch moves nothing, manual does what an operator asks, automatic also balances.</source>
        <translation>watch は何も移動せず、manual はオペレータの指示を実行し、automatic は平準化も行います。</translation>
    </message>
    <message>
        <source>there is already a file of this name</source>
        <translation>同じ名前のファイルがすでにあります</translation>
    </message>
</context>
<context>
    <name>SizeStudy</name>
    <message>
        <source>File sizes, by requests</source>
        <translation>ファイルサイズ (リクエスト数)</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>The mean request is for %1, and the commonest for %2.</source>
        <translation>リクエストのサイズは平均 %1 で、最も多いのは %2 です。</translation>
    </message>
    <message>
        <source>File sizes, by bytes</source>
        <translation>ファイルサイズ (バイト数)</translation>
    </message>
    <message>
        <source>Data requested</source>
        <translation>リクエストデータ量</translation>
    </message>
    <message>
        <source>Files of %1 account for the most data.</source>
        <translation>データ量が最も多いのは %1 のファイルです。</translation>
    </message>
    <message>
        <source>Re-access by size</source>
        <translation>サイズ別の再アクセス</translation>
    </message>
    <message>
        <source>Requests that are repeats</source>
        <translation>再参照のリクエスト</translation>
    </message>
    <message>
        <source>%1 of the requests are repeats, and so is %2 of the data.</source>
        <translation>リクエストの %1、データ量の %2 が再参照です。</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>ファイルサイズ</translation>
    </message>
</context>
<context>
    <name>SourceFile</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>読み取り中に変更されました</translation>
    </message>
</context>
<context>
    <name>SourceReader</name>
    <message>
        <source>%1 was not archived: %2</source>
        <translation>%1 はアーカイブされませんでした: %2</translation>
    </message>
    <message>
        <source>it is not a regular file</source>
        <translation>通常ファイルではありません</translation>
    </message>
    <message>
        <source>the staged copy is not of the original&apos;s size</source>
        <translation>一時コピーのサイズがオリジナルと異なります</translation>
    </message>
    <message>
        <source>it changed while it was being read</source>
        <translation>読み取り中に変更されました</translation>
    </message>
    <message>
        <source>the staged copy does not have the original&apos;s checksum</source>
        <translation>一時コピーのチェックサムがオリジナルと異なります</translation>
    </message>
</context>
<context>
    <name>Spool</name>
    <message>
        <source>its name is not UTF-8</source>
        <translation>名前が UTF-8 ではありません</translation>
    </message>
    <message>
        <source>passed over, as %1</source>
        <translation>スキップしました (%1)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>SpoolCommand</name>
    <message>
        <source>it is not a folder</source>
        <translation>フォルダではありません</translation>
    </message>
    <message>
        <source>Watching %1. Ctrl+C writes what is left, and ends.</source>
        <translation>%1 を監視しています。Ctrl+C で残りを書き込んで終了します。</translation>
    </message>
    <message>
        <source>Files written: %1; refused: %2.</source>
        <translation>書き込んだファイル: %1、拒否: %2。</translation>
    </message>
</context>
<context>
    <name>StateBuilder</name>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Another program had control of this site when it was opened, so it is only watched.</source>
        <translation>このサイトは開いた時点で別のプログラムが制御していたため、監視のみです。</translation>
    </message>
    <message>
        <source>This site is only watched. To move cassettes, set its control to manual.</source>
        <translation>このサイトは監視のみです。カセットを移動するには、制御を手動 (control = manual) にしてください。</translation>
    </message>
    <message>
        <source>No move is made while it cannot be journalled. %1.</source>
        <translation>ジャーナルに記録できない間は移動しません。%1。</translation>
    </message>
    <message>
        <source>All movement is stopped</source>
        <translation>すべての移動を停止中</translation>
    </message>
    <message>
        <source>Automatic migration is paused</source>
        <translation>自動マイグレーションを一時停止中</translation>
    </message>
    <message>
        <source>The move of %1 to %2 is not finished. The program in control, or the next one, will finish or report it.</source>
        <translation>%1 の %2 への移動は完了していません。制御中のプログラム、または次に制御するプログラムが完了させるか報告します。</translation>
    </message>
    <message>
        <source>It is not known what became of a move in %1. %2.</source>
        <translation>%1 での移動の結果が不明です。%2。</translation>
    </message>
    <message>
        <source>%1 needs an inventory scan.</source>
        <translation>%1 にはインベントリスキャンが必要です。</translation>
    </message>
    <message>
        <source>%1 needs attention, and is paused. %2.</source>
        <translation>%1 は対応が必要なため、一時停止しています。%2。</translation>
    </message>
    <message>
        <source>%1 cannot be read. %2.</source>
        <translation>%1 を読み取れません。%2。</translation>
    </message>
    <message>
        <source>%1 has not answered for over a minute.</source>
        <translation>%1 が 1 分以上応答していません。</translation>
    </message>
    <message numerus="yes">
        <source>%1 does not report %Ln place(s); is a magazine out?</source>
        <translation>
            <numerusform>%1 から %Ln か所が報告されません。マガジンが外れていませんか？</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 は運用停止中です</translation>
    </message>
    <message>
        <source>%1 is in the gripper of %2. If it stays there, see that the robot is sound, put %2 back online, and move the cassette to a slot.</source>
        <translation>%1 が %2 のグリッパにあります。そのままの場合は、ロボットに異常がないことを確認し、%2 をオンラインに戻して、カセットをスロットへ移動してください。</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>未取得</translation>
    </message>
    <message>
        <source>Not read while watching; see watch.drives</source>
        <translation>監視中は取得しません (watch.drives を参照)</translation>
    </message>
    <message>
        <source>Not read while another program&apos;s cassette is in it</source>
        <translation>別のプログラムのカセットが入っている間は取得しません</translation>
    </message>
    <message>
        <source>%1 is not paired, so ejecting is left to its changer. %2.</source>
        <translation>%1 は対応付けられていないため、排出はチェンジャに任せます。%2。</translation>
    </message>
    <message>
        <source>%1 in %2: %3</source>
        <translation>%2 の %1: %3</translation>
    </message>
    <message>
        <source>The wagon to %1 cannot be used: %2 has no port %3.</source>
        <translation>%1 へのワゴンは使用できません: %2 にポート %3 がありません。</translation>
    </message>
    <message>
        <source>The cleaning cassette %1 is used up.</source>
        <translation>クリーニングカセット %1 は使用回数の上限に達しました。</translation>
    </message>
</context>
<context>
    <name>StateDatabase</name>
    <message>
        <source>this database is not Tapeyard&apos;s</source>
        <translation>Tapeyard のデータベースではありません</translation>
    </message>
    <message>
        <source>%1 is in format %2, and this Tapeyard reads up to format %3; upgrade Tapeyard</source>
        <translation>%1 の形式は %2 ですが、この Tapeyard が読めるのは形式 %3 までです。Tapeyard を更新してください</translation>
    </message>
    <message>
        <source>the database is damaged; restore it, or move it aside to start afresh</source>
        <translation>データベースが破損しています。復元するか、別の場所へ移して新しく始めてください</translation>
    </message>
</context>
<context>
    <name>StateFormat</name>
    <message>
        <source>a newer Tapeyard wrote this library (format %1; this one reads up to %2)</source>
        <translation>このライブラリは新しいバージョンの Tapeyard が書いたものです (形式 %1。このバージョンが読めるのは %2 まで)</translation>
    </message>
    <message>
        <source>library.json is damaged (%1)</source>
        <translation>library.json が破損しています (%1)</translation>
    </message>
</context>
<context>
    <name>StatusTables</name>
    <message>
        <source>returns to %1</source>
        <translation>戻り先は %1</translation>
    </message>
    <message>
        <source>leaving by wagon; last seen here</source>
        <translation>ワゴンで搬送中 (ここで最後に確認)</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>cleaning cassette</source>
        <translation>クリーニングカセット</translation>
    </message>
    <message numerus="yes">
        <source>%Ln use(s) left</source>
        <translation>
            <numerusform>残り %Ln 回</numerusform>
        </translation>
    </message>
    <message>
        <source>Archiver</source>
        <translation>アーカイバ</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>スロット</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>空き</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>ドライブ</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>チェンジャ</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>熱度</translation>
    </message>
    <message>
        <source>(no barcode)</source>
        <translation>(バーコードなし)</translation>
    </message>
    <message>
        <source>Outside the library: %1</source>
        <translation>ライブラリ外: %1</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>ドライブ</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健全性</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
</context>
<context>
    <name>StatusWriter</name>
    <message>
        <source>%1 would go from %2 to %3: %4, about %5.</source>
        <translation>%1 は %2 から %3 へ移動する見込みです: %4、約 %5。</translation>
    </message>
    <message>
        <source>No alerts</source>
        <translation>アラートなし</translation>
    </message>
    <message>
        <source>The drive has no TapeAlert</source>
        <translation>このドライブは TapeAlert に非対応です</translation>
    </message>
    <message>
        <source>Read errors: %L1 corrected, %L2 uncorrected</source>
        <translation>読み取りエラー: 訂正済み %L1、訂正不能 %L2</translation>
    </message>
    <message>
        <source>Write errors: %L1 corrected, %L2 uncorrected</source>
        <translation>書き込みエラー: 訂正済み %L1、訂正不能 %L2</translation>
    </message>
</context>
<context>
    <name>Store</name>
    <message>
        <source>the database is damaged: a cassette is missing from it</source>
        <translation>データベースが破損しています: カセットの記録が欠けています</translation>
    </message>
</context>
<context>
    <name>StripingPlan</name>
    <message>
        <source>Plans how an object is striped over disks while it comes from tape.</source>
        <translation>テープから読み出すオブジェクトのディスクへのストライピングを計画します。</translation>
    </message>
    <message>
        <source>Write the order of the fragments on tape as CSV.</source>
        <translation>テープ上のフラグメントの順序を CSV で書き出します。</translation>
    </message>
    <message>
        <source>FILE</source>
        <translation>FILE</translation>
    </message>
    <message>
        <source>Print one JSON object.</source>
        <translation>1 つの JSON オブジェクトを出力します。</translation>
    </message>
    <message>
        <source>%1 is not from %2 to %3</source>
        <translation>%1 は %2～%3 の範囲にありません</translation>
    </message>
    <message>
        <source>With its exchanges counted, the tape drive must give at least %1 a second to get ahead of playback.</source>
        <translation>再生に先行するには、テープドライブが交換時間込みで毎秒 %1 以上を転送する必要があります。</translation>
    </message>
    <message>
        <source>Playing and uploading at once needs at least %L1 disks.</source>
        <translation>再生とアップロードを同時に行うには %L1 台以上のディスクが必要です。</translation>
    </message>
    <message>
        <source>The stride and the number of disks must have no common factor, or some disks stay unused.</source>
        <translation>ストライドとディスク数は互いに素にしてください。そうでないと使われないディスクが出ます。</translation>
    </message>
    <message>
        <source>A slice would last over a year, or the pattern would not repeat within %L1 fragments.</source>
        <translation>スライスが 1 年を超えるか、パターンが %L1 フラグメント以内で繰り返されません。</translation>
    </message>
    <message>
        <source>Disks</source>
        <translation>ディスク数</translation>
    </message>
    <message>
        <source>How many the array has.</source>
        <translation>アレイのディスクの台数。</translation>
    </message>
    <message>
        <source>NUMBER</source>
        <translation>NUMBER</translation>
    </message>
    <message>
        <source>Disk rate</source>
        <translation>ディスク速度</translation>
    </message>
    <message>
        <source>What one disk transfers, as in 2.5MB/s.</source>
        <translation>ディスク 1 台の転送速度 (例: 2.5MB/s)。</translation>
    </message>
    <message>
        <source>RATE</source>
        <translation>RATE</translation>
    </message>
    <message>
        <source>Tape rate</source>
        <translation>テープ速度</translation>
    </message>
    <message>
        <source>What the tape drive transfers.</source>
        <translation>テープドライブの転送速度。</translation>
    </message>
    <message>
        <source>Playback rate</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>The rate at which the object is played.</source>
        <translation>オブジェクトを再生する速度。</translation>
    </message>
    <message>
        <source>Exchange</source>
        <translation>交換</translation>
    </message>
    <message>
        <source>The time to exchange a medium.</source>
        <translation>媒体の交換にかかる時間。</translation>
    </message>
    <message>
        <source>DURATION</source>
        <translation>DURATION</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>効率</translation>
    </message>
    <message>
        <source>The least share of a slice in which data flows.</source>
        <translation>スライスのうちデータを転送する時間の最小割合。</translation>
    </message>
    <message>
        <source>SHARE</source>
        <translation>SHARE</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>フラグメント</translation>
    </message>
    <message>
        <source>What is read from one disk at a time.</source>
        <translation>1 台のディスクから一度に読む量。</translation>
    </message>
    <message>
        <source>SIZE</source>
        <translation>SIZE</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>ストライド</translation>
    </message>
    <message>
        <source>In disks; by default the one that starts soonest.</source>
        <translation>ディスク台数で指定します。既定は最も早く開始できる値です。</translation>
    </message>
    <message>
        <source>Object size</source>
        <translation>オブジェクトサイズ</translation>
    </message>
    <message>
        <source>The object&apos;s size for that order; by default one period.</source>
        <translation>順序の対象となるオブジェクトのサイズ。既定は 1 周期分です。</translation>
    </message>
    <message>
        <source>an order has at most %L1 fragments</source>
        <translation>順序のフラグメントは最大 %L1 個です</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Disks read at once</source>
        <translation>同時に読むディスク</translation>
    </message>
    <message>
        <source>Disks written at once</source>
        <translation>同時に書くディスク</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>単位時間</translation>
    </message>
    <message>
        <source>Units until the pattern repeats</source>
        <translation>パターンの周期 (単位時間)</translation>
    </message>
    <message>
        <source>Slice, with its exchange</source>
        <translation>スライス (交換を含む)</translation>
    </message>
    <message>
        <source>Buffer for each stream</source>
        <translation>ストリームごとのバッファ</translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation>開始遅延</translation>
    </message>
    <message>
        <source>Disks to play all that is uploaded</source>
        <translation>全アップロードの再生に必要なディスク</translation>
    </message>
</context>
<context>
    <name>Survey</name>
    <message>
        <source>Virtual libraries</source>
        <translation>仮想ライブラリ</translation>
    </message>
</context>
<context>
    <name>TableHeader</name>
    <message>
        <source>the column %1 is named twice</source>
        <translation>列 %1 が 2 回指定されています</translation>
    </message>
    <message>
        <source>the header is on line %1; what stands above it was passed over.</source>
        <translation>ヘッダーは %1 行目にあります。それより上はスキップしました。</translation>
    </message>
</context>
<context>
    <name>TableTrace</name>
    <message numerus="yes">
        <source>the first %Ln row(s) hold no request, and were passed over.</source>
        <translation>
            <numerusform>先頭の %Ln 行にはリクエストがないため、スキップしました。</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns were passed over: %1. The known ones are %2.</source>
        <translation>次の列はスキップしました: %1。認識できる列は %2 です。</translation>
    </message>
    <message>
        <source>%1 is no unit for the column %2, whose numbers were read as bytes or seconds.</source>
        <translation>%1 は列 %2 の単位として使えないため、数値はバイトまたは秒として読み込みました。</translation>
    </message>
    <message>
        <source>the row has %1 of the %2 columns</source>
        <translation>この行には %2 列のうち %1 列しかありません</translation>
    </message>
    <message>
        <source>the row has more fields than the first; is there a decimal comma?</source>
        <translation>この行は先頭行よりフィールドが多くなっています。小数点にカンマを使っていませんか？</translation>
    </message>
    <message>
        <source>%1 stands beside a date, but is no time of day such as 09:30. To read it as seconds, leave the date out with --columns</source>
        <translation>%1 は日付の隣にありますが、09:30 のような時刻ではありません。秒として読むには、--columns で日付を除いてください</translation>
    </message>
    <message>
        <source>the row names neither a file nor a cassette</source>
        <translation>この行にはファイルもカセットも指定されていません</translation>
    </message>
    <message>
        <source>%1 keeps a drive busy for more than 100 days</source>
        <translation>%1 ではドライブの使用時間が 100 日を超えます</translation>
    </message>
    <message>
        <source>%1 is neither read nor write</source>
        <translation>%1 は read でも write でもありません</translation>
    </message>
    <message>
        <source>%1: no header names both a time, and a file or a cassette. Name the columns by position, as in --columns cassette,time,busy</source>
        <translation>%1: 時刻と、ファイルまたはカセットの両方を含むヘッダーがありません。--columns cassette,time,busy のように列を位置で指定してください</translation>
    </message>
</context>
<context>
    <name>TapeAlert</name>
    <message>
        <source>The drive has trouble reading</source>
        <translation>ドライブの読み取りに問題があります</translation>
    </message>
    <message>
        <source>The drive has trouble writing</source>
        <translation>ドライブの書き込みに問題があります</translation>
    </message>
    <message>
        <source>A read or write error could not be corrected</source>
        <translation>読み取りまたは書き込みのエラーを訂正できませんでした</translation>
    </message>
    <message>
        <source>The tape is damaged; copy its data elsewhere</source>
        <translation>テープが損傷しています。データをほかへコピーしてください</translation>
    </message>
    <message>
        <source>Reading failed, because of the tape or the drive</source>
        <translation>テープまたはドライブが原因で、読み取りに失敗しました</translation>
    </message>
    <message>
        <source>Writing failed, because of the tape or the drive</source>
        <translation>テープまたはドライブが原因で、書き込みに失敗しました</translation>
    </message>
    <message>
        <source>The cassette has reached the end of its life</source>
        <translation>カセットが寿命に達しました</translation>
    </message>
    <message>
        <source>The cassette is write-protected</source>
        <translation>カセットが書き込み禁止になっています</translation>
    </message>
    <message>
        <source>The tape has snapped in the drive; do not extract it</source>
        <translation>ドライブ内でテープが切れました。取り出さないでください</translation>
    </message>
    <message>
        <source>The cassette is near the end of its life</source>
        <translation>カセットの寿命が近づいています</translation>
    </message>
    <message>
        <source>The drive needs cleaning now</source>
        <translation>ドライブを今すぐクリーニングする必要があります</translation>
    </message>
    <message>
        <source>The drive is due for cleaning</source>
        <translation>ドライブのクリーニング時期です</translation>
    </message>
    <message>
        <source>The cleaning cassette is used up</source>
        <translation>クリーニングカセットが使用回数の上限に達しました</translation>
    </message>
    <message>
        <source>The cleaning cassette is of the wrong type</source>
        <translation>クリーニングカセットの種類が違います</translation>
    </message>
    <message>
        <source>The drive has a hardware fault and needs a reset</source>
        <translation>ドライブにハードウェア障害があり、リセットが必要です</translation>
    </message>
    <message>
        <source>The drive has a hardware fault and failed its self-test</source>
        <translation>ドライブにハードウェア障害があり、セルフテストに失敗しました</translation>
    </message>
    <message>
        <source>The drive is too hot or too cold</source>
        <translation>ドライブの温度が高すぎるか低すぎます</translation>
    </message>
    <message>
        <source>The drive predicts that it will fail</source>
        <translation>ドライブが故障を予測しています</translation>
    </message>
    <message>
        <source>The drive could not load the cassette</source>
        <translation>ドライブがカセットをロードできませんでした</translation>
    </message>
    <message>
        <source>The drive could not unload the cassette</source>
        <translation>ドライブがカセットをアンロードできませんでした</translation>
    </message>
    <message>
        <source>TapeAlert flag %1; see the drive&apos;s manual</source>
        <translation>TapeAlert フラグ %1。ドライブのマニュアルを参照してください</translation>
    </message>
</context>
<context>
    <name>TapeDrive</name>
    <message>
        <source>no cassette has been loaded; is this the right drive?</source>
        <translation>カセットがロードされていません。ドライブは正しいですか？</translation>
    </message>
    <message>
        <source>it is still not ready after %1 s</source>
        <translation>%1 秒経っても準備ができていません</translation>
    </message>
    <message>
        <source>it is still cleaning after %1 s</source>
        <translation>%1 秒経ってもクリーニング中です</translation>
    </message>
    <message>
        <source>the tape has snapped, so the cassette was left in the drive</source>
        <translation>テープが切れているため、カセットをドライブに残しました</translation>
    </message>
    <message>
        <source>%1 was not sent: the tape&apos;s position is unknown</source>
        <translation>%1 は送信されませんでした: テープの位置が不明です</translation>
    </message>
    <message>
        <source>%1 met no data, and no sure end of it: %2</source>
        <translation>%1 でデータも確実なデータ終端も見つかりませんでした: %2</translation>
    </message>
</context>
<context>
    <name>TapeDrives</name>
    <message>
        <source>it is not paired</source>
        <translation>対応付けられていません</translation>
    </message>
</context>
<context>
    <name>TapeFile</name>
    <message>
        <source>the block is not of Tapeyard&apos;s size</source>
        <translation>ブロックのサイズが Tapeyard のものと異なります</translation>
    </message>
</context>
<context>
    <name>TapeImage</name>
    <message>
        <source>a newer Tapeyard wrote %1</source>
        <translation>%1 は新しいバージョンの Tapeyard が書いたものです</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>it is damaged</source>
        <translation>破損しています</translation>
    </message>
</context>
<context>
    <name>TimeReader</name>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>%1, in the heading of the times, was passed over.</source>
        <translation>時刻の見出しにある %1 は無視しました。</translation>
    </message>
    <message>
        <source>%1 is neither seconds nor a date and time such as 2011-08-19T00:15:58</source>
        <translation>%1 は秒数でも、2011-08-19T00:15:58 のような日時でもありません</translation>
    </message>
    <message>
        <source>%1 is not written like the first time; use dates or seconds throughout</source>
        <translation>%1 は最初の時刻と書式が異なります。日時か秒数に統一してください</translation>
    </message>
    <message>
        <source>%1 is more than 100 years from the first time</source>
        <translation>%1 は最初の時刻から 100 年以上離れています</translation>
    </message>
    <message>
        <source>%1 is too large for seconds; give its unit, as in --dates ms</source>
        <translation>%1 は秒数としては大きすぎます。単位を指定してください (例: --dates ms)</translation>
    </message>
    <message>
        <source>%1 has its day and month in another order than the rest (--dates)</source>
        <translation>%1 は日と月の順序がほかと異なります (--dates)</translation>
    </message>
    <message>
        <source>%1: %2 does not name one time zone. Give it, as in --time-zone Europe/London</source>
        <translation>%1: %2 ではタイムゾーンを特定できません。タイムゾーンを指定してください (例: --time-zone Europe/London)</translation>
    </message>
    <message>
        <source>%1: no date shows which part of %2 is the day and which the month. Give --dates dmy, --dates mdy or --dates ymd</source>
        <translation>%1: %2 のどの部分が日でどの部分が月かを判別できる日付がありません。--dates dmy、--dates mdy、--dates ymd のいずれかを指定してください</translation>
    </message>
    <message>
        <source>%1: %2 could be a date or seconds. Give --dates ymd or --dates seconds</source>
        <translation>%1: %2 は日付とも秒数とも解釈できます。--dates ymd または --dates seconds を指定してください</translation>
    </message>
    <message>
        <source>%1: %2 could be a spreadsheet&apos;s date or seconds. Give --dates spreadsheet or --dates seconds</source>
        <translation>%1: %2 は表計算ソフトの日付とも秒数とも解釈できます。--dates spreadsheet または --dates seconds を指定してください</translation>
    </message>
    <message>
        <source>The times were read as seconds. If they are a spreadsheet&apos;s dates, give --dates spreadsheet.</source>
        <translation>時刻は秒数として読み込みました。表計算ソフトの日付の場合は、--dates spreadsheet を指定してください。</translation>
    </message>
    <message>
        <source>Some times name no zone, and were read as UTC. If that is wrong, give --time-zone.</source>
        <translation>タイムゾーンのない時刻は UTC として読み込みました。正しくない場合は、--time-zone を指定してください。</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>operator</source>
        <translation>オペレータ</translation>
    </message>
</context>
<context>
    <name>TraceBuilder</name>
    <message>
        <source>a trace has at most %L1 requests</source>
        <translation>トレースのリクエストは最大 %L1 件です</translation>
    </message>
    <message>
        <source>the trace holds no requests.</source>
        <translation>トレースにリクエストがありません。</translation>
    </message>
</context>
<context>
    <name>TraceExporter</name>
    <message>
        <source>This site is simulated, and keeps no requests.</source>
        <translation>このサイトはシミュレーションのため、リクエストを保持しません。</translation>
    </message>
    <message>
        <source>%1: there is no such database, so nothing has been asked of this site</source>
        <translation>%1: データベースがないため、このサイトへのリクエストはまだありません</translation>
    </message>
    <message>
        <source>there is already a file of this name, which no export wrote</source>
        <translation>同じ名前のファイルがすでにあり、エクスポートで作成されたものではありません</translation>
    </message>
    <message>
        <source>%1 has never been read, so its size is not known</source>
        <translation>%1 は一度も読み取られていないため、規模が不明です</translation>
    </message>
</context>
<context>
    <name>TraceReader</name>
    <message>
        <source>A trace has at most %L1 files.</source>
        <translation>トレースのファイルは最大 %L1 個です。</translation>
    </message>
    <message>
        <source>this is given twice, so its requests would count twice</source>
        <translation>2 回指定されているため、リクエストが二重に数えられてしまいます</translation>
    </message>
</context>
<context>
    <name>Tuning</name>
    <message>
        <source>%1 is not a number above 1</source>
        <translation>%1 は 1 より大きい数値ではありません</translation>
    </message>
    <message>
        <source>it must be at least 1d</source>
        <translation>1d 以上にしてください</translation>
    </message>
    <message>
        <source>%1 cannot be changed while a site runs; the nearest that can is %2</source>
        <translation>%1 はサイトの稼働中に変更できません。変更できる最も近いキーは %2 です</translation>
    </message>
</context>
<context>
    <name>UserStudy</name>
    <message>
        <source>Requests for each user</source>
        <translation>ユーザーごとのリクエスト数</translation>
    </message>
    <message>
        <source>Requests that the user made</source>
        <translation>ユーザーのリクエスト数</translation>
    </message>
    <message>
        <source>Users</source>
        <translation>ユーザー</translation>
    </message>
    <message>
        <source>Requests for each user: %1 on average, and %2 at most.</source>
        <translation>ユーザーごとのリクエストは平均 %1 件、最大 %2 件です。</translation>
    </message>
    <message>
        <source>Time between a user&apos;s requests</source>
        <translation>ユーザーのリクエスト間隔</translation>
    </message>
    <message>
        <source>Time since the user&apos;s last request</source>
        <translation>ユーザーの前回のリクエストからの時間</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>%1 of a user&apos;s further requests come within a minute, and %2 within three days.</source>
        <translation>同じユーザーの次のリクエストは、%1 が 1 分以内、%2 が 3 日以内に発生しています。</translation>
    </message>
    <message>
        <source>No user made a second request.</source>
        <translation>2 回目のリクエストをしたユーザーはいません。</translation>
    </message>
    <message>
        <source>Repeats by the same user</source>
        <translation>同じユーザーによる再参照</translation>
    </message>
    <message>
        <source>Time since the last reference</source>
        <translation>前回の参照からの時間</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>再参照</translation>
    </message>
    <message>
        <source>%1 of all repeats come from the user who asked last.</source>
        <translation>再参照全体の %1 は、前回リクエストしたユーザーによるものです。</translation>
    </message>
    <message>
        <source>Nothing was requested twice.</source>
        <translation>2 回リクエストされたものはありません。</translation>
    </message>
</context>
<context>
    <name>VirtualFolder</name>
    <message>
        <source>another program keeps the folder locked</source>
        <translation>別のプログラムがフォルダをロックしています</translation>
    </message>
    <message>
        <source>the folder is neither empty nor a virtual library</source>
        <translation>フォルダが空でなく、仮想ライブラリでもありません</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 を読み取れません: %2</translation>
    </message>
    <message>
        <source>the folder cannot be created; copy the site file to where you may write</source>
        <translation>フォルダを作成できません。サイトファイルを書き込み可能な場所にコピーしてください</translation>
    </message>
</context>
<context>
    <name>VirtualLibrary</name>
    <message>
        <source>a barcode is up to 32 ASCII characters without spaces</source>
        <translation>バーコードは空白を含まない 32 文字以内の ASCII にしてください</translation>
    </message>
    <message>
        <source>a library has 1 to %1 slots, up to %2 drives and %3 ports, and a slot for each cassette</source>
        <translation>ライブラリはスロット 1～%1 個、ドライブ %2 台以下、ポート %3 個以下で、カセットごとにスロットが必要です</translation>
    </message>
    <message>
        <source>the folder already holds a library</source>
        <translation>フォルダにはすでにライブラリがあります</translation>
    </message>
    <message>
        <source>it has no element %1</source>
        <translation>エレメント %1 がありません</translation>
    </message>
    <message>
        <source>element %1 is full</source>
        <translation>エレメント %1 はふさがっています</translation>
    </message>
    <message>
        <source>element %1 is empty</source>
        <translation>エレメント %1 は空です</translation>
    </message>
    <message>
        <source>element %1 is not a port</source>
        <translation>エレメント %1 はポートではありません</translation>
    </message>
    <message>
        <source>it has no drive %1</source>
        <translation>ドライブ %1 はありません</translation>
    </message>
    <message>
        <source>it holds no cassette %1</source>
        <translation>カセット %1 はありません</translation>
    </message>
</context>
<context>
    <name>VirtualTransport</name>
    <message>
        <source>the address should look like virtual:FOLDER</source>
        <translation>アドレスは virtual:FOLDER の形式にしてください</translation>
    </message>
    <message>
        <source>the library has no such drive</source>
        <translation>ライブラリにそのドライブはありません</translation>
    </message>
    <message>
        <source>the library is unplugged</source>
        <translation>ライブラリが切断されています</translation>
    </message>
</context>
<context>
    <name>Volumes</name>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read, and no good copy is known.</source>
        <translation>
            <numerusform>%1 上の %Ln 個のファイルを読み取れず、正常なコピーも見つかりません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) on %1 cannot be read.</source>
        <translation>
            <numerusform>%1 上の %Ln 個のファイルを読み取れません。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Walker</name>
    <message>
        <source>it is a symbolic link</source>
        <translation>シンボリックリンクです</translation>
    </message>
    <message>
        <source>it is a socket</source>
        <translation>ソケットです</translation>
    </message>
    <message>
        <source>it is a named pipe</source>
        <translation>名前付きパイプです</translation>
    </message>
    <message>
        <source>it is a device</source>
        <translation>デバイスです</translation>
    </message>
    <message>
        <source>it is an empty folder</source>
        <translation>空のフォルダです</translation>
    </message>
    <message>
        <source>another file is already being archived as %1</source>
        <translation>別のファイルがすでに %1 としてアーカイブされます</translation>
    </message>
</context>
<context>
    <name>WatchGuard</name>
    <message>
        <source>this site is only being watched</source>
        <translation>このサイトは監視のみです</translation>
    </message>
    <message>
        <source>this device is not a changer, and is left alone while the site is only being watched</source>
        <translation>このデバイスはチェンジャではないため、サイトが監視のみの間はアクセスしません</translation>
    </message>
</context>
<context>
    <name>WorkloadKeys</name>
    <message>
        <source>%1 is not a rule such as 80/20</source>
        <translation>%1 は 80/20 のような規則ではありません</translation>
    </message>
    <message>
        <source>%1 is not a number from 0.000001 to 1000000</source>
        <translation>%1 は 0.000001～1000000 の数値ではありません</translation>
    </message>
    <message>
        <source>the satellite archive needs %1 slots, and cassettes of at least 6.14GB</source>
        <translation>衛星アーカイブには %1 個のスロットと、6.14GB 以上のカセットが必要です</translation>
    </message>
    <message>
        <source>the satellite archive needs more than %L1</source>
        <translation>衛星アーカイブには %L1 より大きい値が必要です</translation>
    </message>
    <message>
        <source>it must be above zero, and fit a cassette</source>
        <translation>0 より大きく、カセットに収まる値にしてください</translation>
    </message>
    <message>
        <source>it must be at least workload.file_size, and fit a cassette</source>
        <translation>workload.file_size 以上で、カセットに収まる値にしてください</translation>
    </message>
    <message>
        <source>it must be above 0% and at most 100%</source>
        <translation>0% より大きく 100% 以下にしてください</translation>
    </message>
    <message>
        <source>at this rate, the requests take more than 100 years</source>
        <translation>この頻度では、リクエストの期間が 100 年を超えます</translation>
    </message>
    <message>
        <source>give one number for each of the %1 archivers, not %2</source>
        <translation>%1 台のアーカイバに 1 つずつ数値を指定してください (現在は %2 個)</translation>
    </message>
</context>
<context>
    <name>WorkloadSource</name>
    <message numerus="yes">
        <source>%1 and %Ln more file(s)</source>
        <translation>
            <numerusform>%1 ほか %Ln ファイル</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, generated</source>
        <translation>%1 (生成)</translation>
    </message>
    <message>
        <source>%1, from its history</source>
        <translation>%1 (履歴から)</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace here, or generate requests from the File menu.</source>
        <translation>このサイトにはリクエストがありません。ここでトレースを開くか、「ファイル」メニューでリクエストを生成してください。</translation>
    </message>
    <message>
        <source>Nothing has been archived or recalled at this site yet.</source>
        <translation>このサイトでは、アーカイブもリコールもまだ行われていません。</translation>
    </message>
    <message>
        <source>These clients ask again when they are served, so their requests have no times.</source>
        <translation>これらのクライアントは応答を受けてから次をリクエストするため、リクエストに時刻がありません。</translation>
    </message>
</context>
<context>
    <name>WrapWriter</name>
    <message>
        <source>written without padding, as the size of a wrap is unknown; set cassette.wrap</source>
        <translation>ラップのサイズが不明なため、パディングなしで書き込みました。cassette.wrap を設定してください</translation>
    </message>
    <message>
        <source>the drive&apos;s compression could not be turned off, so the columns may not line up</source>
        <translation>ドライブの圧縮を無効にできなかったため、列の位置が揃わないことがあります</translation>
    </message>
    <message>
        <source>%1 has no room for the next wrap</source>
        <translation>%1 には次のラップの空きがありません</translation>
    </message>
    <message>
        <source>it is in the dataset already</source>
        <translation>すでにデータセットにあります</translation>
    </message>
</context>
<context>
    <name>Writer</name>
    <message>
        <source>no labelled cassette can take it; label a blank one</source>
        <translation>格納できるラベル付きカセットがありません。未使用のカセットをラベル付けしてください</translation>
    </message>
    <message>
        <source>no other labelled cassette can take it; label a blank one</source>
        <translation>格納できるラベル付きカセットがほかにありません。未使用のカセットをラベル付けしてください</translation>
    </message>
    <message>
        <source>one cassette after another could not be written; does a drive need cleaning?</source>
        <translation>複数のカセットで続けて書き込みに失敗しました。ドライブのクリーニングが必要ではありませんか？</translation>
    </message>
    <message>
        <source>passed over: %1</source>
        <translation>スキップ: %1</translation>
    </message>
    <message>
        <source>it fits no cassette: one holds %1</source>
        <translation>どのカセットにも収まりません: 1 巻の容量は %1 です</translation>
    </message>
    <message>
        <source>Writing to %1.</source>
        <translation>%1 に書き込んでいます。</translation>
    </message>
    <message>
        <source>each category needs cassettes of its own; label a blank one</source>
        <translation>カテゴリごとに専用のカセットが必要です。未使用のカセットをラベル付けしてください</translation>
    </message>
</context>
<context>
    <name>Zone</name>
    <message>
        <source>%1 is not a zone such as Europe/Berlin or +09:00</source>
        <translation>%1 は Europe/Berlin や +09:00 のようなタイムゾーンではありません</translation>
    </message>
</context>
<context>
    <name>tapeyard::ActivityView</name>
    <message>
        <source>Zoom &amp;in on the activity</source>
        <translation>稼働状況を拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out of the activity</source>
        <translation>稼働状況を縮小(&amp;O)</translation>
    </message>
    <message>
        <source>Back to &amp;now</source>
        <translation>現在に戻る(&amp;N)</translation>
    </message>
    <message>
        <source>Activity of drives, robots and wagons</source>
        <translation>ドライブ、ロボット、ワゴンの稼働状況</translation>
    </message>
    <message>
        <source>The chart follows the clock.</source>
        <translation>グラフは現在時刻に追従しています。</translation>
    </message>
    <message>
        <source>This is as close as it goes.</source>
        <translation>これ以上拡大できません。</translation>
    </message>
    <message>
        <source>This is as far as it goes.</source>
        <translation>これ以上縮小できません。</translation>
    </message>
    <message>
        <source>%1 robot</source>
        <translation>%1 ロボット</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>待機</translation>
    </message>
    <message>
        <source>load, eject</source>
        <translation>ロード、排出</translation>
    </message>
    <message>
        <source>seek, rewind</source>
        <translation>シーク、巻き戻し</translation>
    </message>
    <message>
        <source>read</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>移動中</translation>
    </message>
    <message>
        <source>out of use</source>
        <translation>使用不可</translation>
    </message>
    <message>
        <source>Drag to look back. Hold Ctrl and turn the wheel to zoom. A double click shows the machine on the Floor.</source>
        <translation>ドラッグで過去を表示し、Ctrl を押しながらホイールでズームします。ダブルクリックすると、その機器をフロアに表示します。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Activity, %1</source>
        <translation>稼働状況 (%1)</translation>
    </message>
</context>
<context>
    <name>tapeyard::AddArchiverDialog</name>
    <message>
        <source>Add archiver</source>
        <translation>アーカイバの追加</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Wagon to</source>
        <translation>ワゴン接続先(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Slots</source>
        <translation>スロット数(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Drives</source>
        <translation>ドライブ数(&amp;D)</translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmNotifier</name>
    <message>
        <source>it crashed, or took over 30 seconds</source>
        <translation>異常終了したか、30 秒を超えました</translation>
    </message>
    <message>
        <source>it ended with status %1. %2</source>
        <translation>ステータス %1 で終了しました。%2</translation>
    </message>
    <message>
        <source>This is a test. Nothing is wrong.</source>
        <translation>これはテストです。異常はありません。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln new alarm(s)</source>
        <translation>
            <numerusform>%1: 新しいアラーム %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>The desktop cannot be notified: there is no session bus.</source>
        <translation>デスクトップに通知できません: セッションバスがありません。</translation>
    </message>
    <message>
        <source>The desktop cannot be notified: %1</source>
        <translation>デスクトップに通知できません: %1</translation>
    </message>
    <message>
        <source>The desktop was notified.</source>
        <translation>デスクトップに通知しました。</translation>
    </message>
    <message>
        <source>The alarm command ran.</source>
        <translation>アラームコマンドを実行しました。</translation>
    </message>
    <message>
        <source>The alarm command %1 failed: %2</source>
        <translation>アラームコマンド %1 が失敗しました: %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::AlarmsPage</name>
    <message>
        <source>&amp;Acknowledge</source>
        <translation>確認(&amp;A)</translation>
    </message>
    <message>
        <source>Acknowledge a&amp;ll</source>
        <translation>すべて確認(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Shelve…</source>
        <translation>保留(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Unshelve</source>
        <translation>保留解除(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Clear</source>
        <translation>クリア(&amp;C)</translation>
    </message>
    <message>
        <source>Show on the &amp;Floor</source>
        <translation>フロアに表示(&amp;F)</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>対処方法</translation>
    </message>
    <message>
        <source>Shelve…</source>
        <translation>保留…</translation>
    </message>
    <message>
        <source>Say that you have seen it. It stays until its cause has gone.</source>
        <translation>確認済みにします。原因がなくなるまでアラームは残ります。</translation>
    </message>
    <message>
        <source>Silence it for a time</source>
        <translation>一定期間アラームを保留します</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>優先度</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Cleared, not acknowledged</source>
        <translation>解消済み、未確認</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>発生日時</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Shelved until %1</source>
        <translation>%1 まで保留</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>確認済み</translation>
    </message>
    <message>
        <source>Not acknowledged</source>
        <translation>未確認</translation>
    </message>
    <message>
        <source>There are no alarms. Earlier ones are on the History screen.</source>
        <translation>アラームはありません。過去のアラームは履歴画面にあります。</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>サイトが開かれていません。</translation>
    </message>
    <message>
        <source>%L1 active · %L2 not acknowledged · %L3 shelved</source>
        <translation>発生中 %L1 · 未確認 %L2 · 保留 %L3</translation>
    </message>
    <message>
        <source>Select an alarm on the Alarms screen first.</source>
        <translation>先にアラーム画面でアラームを選択してください。</translation>
    </message>
    <message>
        <source>It is acknowledged.</source>
        <translation>確認済みです。</translation>
    </message>
    <message>
        <source>It is not shelved.</source>
        <translation>保留されていません。</translation>
    </message>
    <message>
        <source>It clears by itself when its cause has gone.</source>
        <translation>原因がなくなると自動的に解消されます。</translation>
    </message>
    <message>
        <source>It is about the site as a whole.</source>
        <translation>サイト全体に関するアラームです。</translation>
    </message>
    <message>
        <source>No alarm waits to be acknowledged.</source>
        <translation>確認待ちのアラームはありません。</translation>
    </message>
    <message>
        <source>Raised at %1.</source>
        <translation>%1 に発生しました。</translation>
    </message>
    <message numerus="yes">
        <source>It has come and gone %Ln time(s), and clears after ten quiet minutes.</source>
        <translation>
            <numerusform>発生と解消を %Ln 回繰り返しています。10 分間再発しなければ解消されます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Acknowledged by %1.</source>
        <translation>%1 が確認しました。</translation>
    </message>
    <message>
        <source>Shelved because: %1</source>
        <translation>保留の理由: %1</translation>
    </message>
    <message>
        <source>Cleared at %1.</source>
        <translation>%1 に解消しました。</translation>
    </message>
    <message>
        <source>Nothing is wrong</source>
        <translation>異常なし</translation>
    </message>
    <message>
        <source>The limits for alarms are in File &gt; Settings.</source>
        <translation>アラームのしきい値は「ファイル &gt; 設定」にあります。</translation>
    </message>
</context>
<context>
    <name>tapeyard::AnalysisView</name>
    <message>
        <source>&amp;References</source>
        <translation>参照(&amp;R)</translation>
    </message>
    <message>
        <source>Si&amp;zes</source>
        <translation>サイズ(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Users</source>
        <translation>ユーザー(&amp;U)</translation>
    </message>
    <message>
        <source>Cass&amp;ettes</source>
        <translation>カセット(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>負荷(&amp;L)</translation>
    </message>
    <message>
        <source>Cac&amp;he</source>
        <translation>キャッシュ(&amp;H)</translation>
    </message>
    <message>
        <source>A&amp;dvice</source>
        <translation>提案(&amp;D)</translation>
    </message>
    <message>
        <source>Period to count by</source>
        <translation>集計単位</translation>
    </message>
    <message>
        <source>Export a &amp;chart</source>
        <translation>グラフをエクスポート(&amp;C)</translation>
    </message>
    <message>
        <source>Nothing has been analysed yet.</source>
        <translation>まだ何も分析していません。</translation>
    </message>
    <message>
        <source>By minute</source>
        <translation>分ごと</translation>
    </message>
    <message>
        <source>By hour</source>
        <translation>時間ごと</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>日ごと</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>週ごと</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>月ごと</translation>
    </message>
    <message>
        <source>By quarter</source>
        <translation>四半期ごと</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>年ごと</translation>
    </message>
    <message>
        <source>Test in Compare</source>
        <translation>「比較」で試す</translation>
    </message>
    <message>
        <source>Nothing in these numbers speaks for a change.</source>
        <translation>これらの数値からは、変更すべき点は見当たりません。</translation>
    </message>
    <message>
        <source>Advice on caches needs the columns “file” and “size”.</source>
        <translation>キャッシュについての提案には、列「file」と「size」が必要です。</translation>
    </message>
    <message>
        <source>Advice on cassettes needs the column “cassette”.</source>
        <translation>カセットについての提案には、列「cassette」が必要です。</translation>
    </message>
</context>
<context>
    <name>tapeyard::ArchiveDialog</name>
    <message>
        <source>Archive</source>
        <translation>アーカイブ</translation>
    </message>
    <message>
        <source>Files are copied to labelled cassettes, and stay where they are. A name that is already in the catalogue gets a new version.</source>
        <translation>ファイルはラベル付きカセットにコピーされ、元の場所にも残ります。カタログにすでにある名前は、新しいバージョンになります。</translation>
    </message>
    <message>
        <source>&amp;Archive</source>
        <translation>アーカイブ(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Files and folders</source>
        <translation>ファイルとフォルダ(&amp;F)</translation>
    </message>
    <message>
        <source>Add a fol&amp;der…</source>
        <translation>フォルダを追加(&amp;D)…</translation>
    </message>
    <message>
        <source>Add f&amp;iles…</source>
        <translation>ファイルを追加(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Names count from</source>
        <translation>名前の基準フォルダ(&amp;N)</translation>
    </message>
    <message>
        <source>The folder that holds them all</source>
        <translation>すべてを含むフォルダ</translation>
    </message>
    <message>
        <source>Add at least one file or folder.</source>
        <translation>ファイルかフォルダを 1 つ以上追加してください。</translation>
    </message>
    <message>
        <source>%1 does not lie in %2.</source>
        <translation>%1 は %2 の中にありません。</translation>
    </message>
    <message>
        <source>The first will be known as %1</source>
        <translation>最初の項目の名前は %1 になります</translation>
    </message>
    <message>
        <source>Choose what to archive</source>
        <translation>アーカイブする項目の選択</translation>
    </message>
    <message>
        <source>Cate&amp;gory</source>
        <translation>カテゴリ(&amp;G)</translation>
    </message>
    <message>
        <source>Optional; to recall or copy them by</source>
        <translation>任意。リコールやコピーの単位になります</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>時刻(&amp;T)</translation>
    </message>
    <message>
        <source>Such as 2026-03-01, in UTC; by default when each was modified</source>
        <translation>例: 2026-03-01 (UTC)。既定は各ファイルの更新時刻</translation>
    </message>
</context>
<context>
    <name>tapeyard::BulkDialog</name>
    <message>
        <source>A port, to be taken out</source>
        <translation>ポート (搬出用)</translation>
    </message>
    <message>
        <source>Any free slot in %1</source>
        <translation>%1 の任意の空きスロット</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>&amp;Where a line names no place</source>
        <translation>場所のない行の移動先(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Where to</source>
        <translation>移動先(&amp;W)</translation>
    </message>
    <message>
        <source>List of barcodes</source>
        <translation>バーコードのリスト</translation>
    </message>
    <message>
        <source>Paste or scan barcodes, one on each line.

A place can follow each: an archiver, a place such as A01/slot/7, or the word export.</source>
        <translation>バーコードを 1 行に 1 つずつ貼り付けるか、スキャンしてください。

各バーコードの後に場所を指定できます: アーカイバ、A01/slot/7 のような場所、または export。</translation>
    </message>
    <message>
        <source>&amp;Open a CSV file…</source>
        <translation>CSV ファイルを開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a list of moves</source>
        <translation>移動リストを開く</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>表 (*.csv *.tsv *.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Dry run</source>
        <translation>ドライラン</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>From</source>
        <translation>移動元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>所要時間</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
    <message>
        <source>The whole list is checked here before anything moves.</source>
        <translation>移動を始める前に、ここでリスト全体を検査します。</translation>
    </message>
    <message>
        <source>this is over 16 MiB, too large to be a list of moves</source>
        <translation>16 MiB を超えており、移動リストとしては大きすぎます</translation>
    </message>
    <message>
        <source>The list</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>There is nothing to move.</source>
        <translation>移動するものがありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln move(s), one after another, in about %1.</source>
        <translation>
            <numerusform>%Ln 件の移動を順に行います。所要時間は約 %1 です。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You will be asked to empty the ports %Ln time(s).</source>
        <translation>
            <numerusform>ポートを空にする作業が %Ln 回必要になります。</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 cannot be done, the first being: %2</source>
        <translation>%L1 件は実行できません。最初の 1 件: %2</translation>
    </message>
    <message>
        <source>&amp;Leave out what cannot be done, and move the rest</source>
        <translation>実行できないものを除外して、残りを移動(&amp;L)</translation>
    </message>
    <message numerus="yes">
        <source>&amp;Start %Ln move(s)</source>
        <translation>
            <numerusform>%Ln 件の移動を開始(&amp;S)</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>開始(&amp;S)</translation>
    </message>
</context>
<context>
    <name>tapeyard::BulkPanel</name>
    <message>
        <source>Move the &amp;selected cassettes…</source>
        <translation>選択したカセットを移動(&amp;S)…</translation>
    </message>
    <message>
        <source>Move a &amp;list…</source>
        <translation>リストで移動(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Cancel the rest</source>
        <translation>残りをキャンセル(&amp;C)</translation>
    </message>
    <message>
        <source>Move &amp;back…</source>
        <translation>元に戻す(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Details…</source>
        <translation>詳細(&amp;D)…</translation>
    </message>
    <message>
        <source>Dis&amp;miss</source>
        <translation>閉じる(&amp;M)</translation>
    </message>
    <message>
        <source>Move selected…</source>
        <translation>選択分を移動…</translation>
    </message>
    <message>
        <source>Move a list…</source>
        <translation>リストで移動…</translation>
    </message>
    <message>
        <source>Move back…</source>
        <translation>元に戻す…</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>詳細…</translation>
    </message>
    <message>
        <source>Paste, scan or open a list of barcodes</source>
        <translation>バーコードのリストを貼り付けるか、スキャンするか、開きます</translation>
    </message>
    <message>
        <source>Return what was moved to where it came from</source>
        <translation>移動したカセットを元の場所に戻します</translation>
    </message>
    <message>
        <source>Progress of the list</source>
        <translation>リストの進捗</translation>
    </message>
    <message>
        <source>Move a list of cassettes</source>
        <translation>カセットをリストで移動</translation>
    </message>
    <message>
        <source>Move the selected cassettes</source>
        <translation>選択したカセットを移動</translation>
    </message>
    <message>
        <source>Move the cassettes back</source>
        <translation>カセットを元に戻す</translation>
    </message>
    <message>
        <source>The list &amp;being moved</source>
        <translation>移動中のリスト(&amp;B)</translation>
    </message>
    <message>
        <source>%L1 of %L2 moved</source>
        <translation>%L2 件中 %L1 件を移動済み</translation>
    </message>
    <message>
        <source>%L1 left out</source>
        <translation>除外 %L1 件</translation>
    </message>
    <message>
        <source>%L1 failed</source>
        <translation>失敗 %L1 件</translation>
    </message>
    <message>
        <source>%L1 cancelled</source>
        <translation>キャンセル %L1 件</translation>
    </message>
    <message>
        <source>%1 is going to %2</source>
        <translation>%1 を %2 へ移動中</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>about %1 to go</source>
        <translation>残り約 %1</translation>
    </message>
    <message>
        <source>the clock is paused; press Space to play</source>
        <translation>時計は一時停止中 (Space で再生)</translation>
    </message>
    <message>
        <source>The list has ended.</source>
        <translation>リストは終了しました。</translation>
    </message>
    <message>
        <source>No list has been started.</source>
        <translation>開始されたリストはありません。</translation>
    </message>
    <message>
        <source>&amp;Resume</source>
        <translation>再開(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>Let the list end, or cancel the rest.</source>
        <translation>リストの終了を待つか、残りをキャンセルしてください。</translation>
    </message>
    <message>
        <source>Select cassettes first, on the Cassettes screen or with Ctrl and a click.</source>
        <translation>先にカセット画面または Ctrl+クリックでカセットを選択してください。</translation>
    </message>
    <message>
        <source>Nothing has been moved.</source>
        <translation>何も移動されていません。</translation>
    </message>
    <message>
        <source>The list of moves</source>
        <translation>移動リスト</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>移動中</translation>
    </message>
    <message>
        <source>done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>除外</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>キャンセル済み</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>From</source>
        <translation>移動元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>備考</translation>
    </message>
</context>
<context>
    <name>tapeyard::CassettesPage</name>
    <message>
        <source>Show on the Floor</source>
        <translation>フロアに表示</translation>
    </message>
    <message>
        <source>Filter by part of a barcode, or by archiver</source>
        <translation>バーコードの一部またはアーカイバで絞り込み</translation>
    </message>
    <message>
        <source>Which cassettes</source>
        <translation>表示するカセット</translation>
    </message>
    <message>
        <source>In the library</source>
        <translation>ライブラリ内</translation>
    </message>
    <message>
        <source>In drives</source>
        <translation>ドライブ内</translation>
    </message>
    <message>
        <source>In ports</source>
        <translation>ポート内</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>With a problem</source>
        <translation>問題あり</translation>
    </message>
    <message>
        <source>Outside the library</source>
        <translation>ライブラリ外</translation>
    </message>
    <message>
        <source>Cassettes</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Requests a day</source>
        <translation>リクエスト数/日</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>使用率</translation>
    </message>
    <message>
        <source>Last use</source>
        <translation>最終使用</translation>
    </message>
    <message>
        <source>%1 ago</source>
        <translation>%1前</translation>
    </message>
    <message>
        <source>never</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待ち</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>going to %1</source>
        <translation>%1 へ移動中</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>for cleaning</source>
        <translation>クリーニング用</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>未使用</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>カセット %Ln 巻</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 selected</source>
        <translation>%L1 巻を選択中</translation>
    </message>
    <message>
        <source>No cassette matches. Change the filter above.</source>
        <translation>該当するカセットがありません。上の絞り込み条件を変更してください。</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>サイトが開かれていません。</translation>
    </message>
    <message>
        <source>Select a cassette first.</source>
        <translation>先にカセットを選択してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::CatalogueModel</name>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (コピー)</translation>
    </message>
    <message>
        <source>%1 (replica)</source>
        <translation>%1 (レプリカ)</translation>
    </message>
    <message>
        <source>%1, unverified</source>
        <translation>%1、未検証</translation>
    </message>
    <message>
        <source>%1, bad</source>
        <translation>%1、不良</translation>
    </message>
    <message>
        <source>none</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>%1
SHA-256 %2
%3</source>
        <translation>%1
SHA-256 %2
%3</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Archived</source>
        <translation>アーカイブ日時</translation>
    </message>
    <message>
        <source>On cassettes</source>
        <translation>格納カセット</translation>
    </message>
</context>
<context>
    <name>tapeyard::ChartCard</name>
    <message>
        <source>PNG</source>
        <translation>PNG</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>%1, as %2…</source>
        <translation>%1 (%2 形式)…</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColourLegend</name>
    <message>
        <source>Legend</source>
        <translation>凡例</translation>
    </message>
    <message>
        <source>%1+</source>
        <translation>%1+</translation>
    </message>
    <message>
        <source>A cassette&apos;s heat is its recent rate of requests; older ones count for less.</source>
        <translation>カセットの熱度は最近のリクエスト頻度です。古いリクエストほど重みが小さくなります。</translation>
    </message>
    <message>
        <source>How much of a cassette is written. Grey where that is not known.</source>
        <translation>カセットの書き込み済みの割合です。不明な場合は灰色です。</translation>
    </message>
    <message>
        <source>30 days</source>
        <translation>30日</translation>
    </message>
    <message>
        <source>3 hours</source>
        <translation>3時間</translation>
    </message>
    <message>
        <source>now</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>How long ago a cassette was last requested. Grey if it never was.</source>
        <translation>カセットが最後にリクエストされてからの時間です。一度もない場合は灰色です。</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>look into</source>
        <translation>要点検</translation>
    </message>
    <message>
        <source>worn</source>
        <translation>劣化</translation>
    </message>
    <message>
        <source>What drives and barcode readers have reported. Sound means that nothing is known against it.</source>
        <translation>ドライブとバーコードリーダーからの報告です。「正常」は既知の問題がないことを示します。</translation>
    </message>
    <message>
        <source>A slot with no colour is empty, and an outlined one is kept for a cassette that is away.</source>
        <translation>色のないスロットは空で、枠線付きのスロットはよそにあるカセット用に確保されています。</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColumnList</name>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
</context>
<context>
    <name>tapeyard::ColumnsView</name>
    <message>
        <source>Read column after column</source>
        <translation>1 列ずつ読み出す</translation>
    </message>
    <message>
        <source>Place these columns first</source>
        <translation>これらの列を先頭に配置</translation>
    </message>
    <message>
        <source>&amp;Write a dataset…</source>
        <translation>データセットを書き込む(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Read the ticked columns…</source>
        <translation>選択した列を読み出す(&amp;R)…</translation>
    </message>
    <message>
        <source>Time since the first read</source>
        <translation>最初の読み出しからの時間</translation>
    </message>
    <message>
        <source>Find a column</source>
        <translation>列を検索</translation>
    </message>
    <message>
        <source>The columns to read</source>
        <translation>読み出す列</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>データセット</translation>
    </message>
    <message>
        <source>The paper&apos;s schedule, in which each column starts again from the first wrap</source>
        <translation>論文の方式。列ごとに最初のラップから読み直します</translation>
    </message>
    <message>
        <source>As Tapeyard does in new wraps, once it has seen these columns read</source>
        <translation>これらの列が読まれた後、Tapeyard が新しいラップで行う配置です</translation>
    </message>
    <message>
        <source>Columns in wraps</source>
        <translation>ラップ内の列</translation>
    </message>
    <message>
        <source>The paper&apos;s connected cars</source>
        <translation>論文のコネクテッドカー</translation>
    </message>
    <message>
        <source>Iizawa&apos;s table I, modelled on LTO-7.</source>
        <translation>Iizawa の表 I を LTO-7 でモデル計算しています。</translation>
    </message>
    <message>
        <source>Modelled on LTO-7, with sizes scaled to as many wraps as the dataset fills, and at least one.</source>
        <translation>LTO-7 でのモデル計算です。サイズはデータセットが占めるラップ数 (最低 1) に合わせています。</translation>
    </message>
    <message>
        <source>Many files of 1 GB</source>
        <translation>1 GB のファイル多数</translation>
    </message>
    <message>
        <source>Wrap-aware</source>
        <translation>ラップ対応</translation>
    </message>
    <message>
        <source>One big file</source>
        <translation>大きなファイル 1 つ</translation>
    </message>
    <message>
        <source>Tick the columns to read.</source>
        <translation>読み出す列を選択してください。</translation>
    </message>
    <message>
        <source>Modelled: wrap-aware takes %1 of the time of many files. One big file would need a buffer as large as the dataset.</source>
        <translation>モデル計算: ラップ対応の所要時間はファイル多数の場合の %1 です。大きなファイル 1 つにはデータセットと同じ大きさのバッファが必要です。</translation>
    </message>
    <message>
        <source>&amp;Pause the heads</source>
        <translation>ヘッドを一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Play the heads</source>
        <translation>ヘッドを再生(&amp;P)</translation>
    </message>
    <message>
        <source>Choose one of the site&apos;s datasets first.</source>
        <translation>先にサイトのデータセットを選択してください。</translation>
    </message>
    <message>
        <source>&amp;Read the whole files…</source>
        <translation>ファイル全体を読み出す(&amp;R)…</translation>
    </message>
</context>
<context>
    <name>tapeyard::CompareForm</name>
    <message>
        <source>Two more drives in each archiver</source>
        <translation>各アーカイバにドライブを 2 台追加</translation>
    </message>
    <message>
        <source>Twice the load</source>
        <translation>負荷を 2 倍</translation>
    </message>
    <message>
        <source>A 40 GB cache</source>
        <translation>40 GB のキャッシュ</translation>
    </message>
    <message>
        <source>Drives that do not rewind</source>
        <translation>巻き戻さないドライブ</translation>
    </message>
    <message>
        <source>Your own, as in drive.load=20s</source>
        <translation>独自の変更 (例: drive.load=20s)</translation>
    </message>
    <message>
        <source>Your own change</source>
        <translation>独自の変更</translation>
    </message>
    <message>
        <source>Any keys of the site file, with semicolons between them.
A name can stand first: Faster: drive.load=20s; drive.eject=10s</source>
        <translation>サイトファイルの任意のキーを、セミコロンで区切って指定します。
先頭に名前も付けられます。例: 高速化: drive.load=20s; drive.eject=10s</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>負荷</translation>
    </message>
    <message>
        <source>Factors on the rate of requests. 1 is the workload as it is.</source>
        <translation>リクエスト頻度の倍率です。1 は元のワークロードのままです。</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>シード数</translation>
    </message>
    <message>
        <source>With two or more, each figure gets a confidence interval.</source>
        <translation>2 以上にすると、各数値に信頼区間が付きます。</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>ポリシー</translation>
    </message>
    <message>
        <source>Plain, in another order</source>
        <translation>plain の処理順序を変更</translation>
    </message>
    <message>
        <source>And what if</source>
        <translation>仮定する変更</translation>
    </message>
    <message>
        <source>Choose at least one policy.</source>
        <translation>ポリシーを 1 つ以上選択してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparePage</name>
    <message>
        <source>&amp;Run the comparison</source>
        <translation>比較を実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Cancel it</source>
        <translation>比較をキャンセル(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Open the selected run on the Floor</source>
        <translation>選択した実行をフロアで開く(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Back to the open site</source>
        <translation>開いているサイトに戻る(&amp;B)</translation>
    </message>
    <message>
        <source>Export the &amp;figures as CSV…</source>
        <translation>数値を CSV でエクスポート(&amp;F)…</translation>
    </message>
    <message>
        <source>Export the c&amp;harts as PNG…</source>
        <translation>グラフを PNG でエクスポート(&amp;H)…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Open on the Floor</source>
        <translation>フロアで開く</translation>
    </message>
    <message>
        <source>CSV…</source>
        <translation>CSV…</translation>
    </message>
    <message>
        <source>PNG…</source>
        <translation>PNG…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>比較の進捗</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>The requests of %1</source>
        <translation>%1 のリクエスト</translation>
    </message>
    <message>
        <source>Comparisons are simulated. Open a simulated site, or an example, from the File menu.</source>
        <translation>比較はシミュレーションで行います。ファイルメニューからシミュレーションサイトかサンプルを開いてください。</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace, or generate some, from the File menu.</source>
        <translation>このサイトにはリクエストがありません。ファイルメニューからトレースを開くか、リクエストを生成してください。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>リクエスト %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, generated</source>
        <translation>%1 (生成)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%2 の%1</translation>
    </message>
    <message>
        <source>Run a comparison first.</source>
        <translation>先に比較を実行してください。</translation>
    </message>
    <message>
        <source>A comparison is running.</source>
        <translation>比較を実行中です。</translation>
    </message>
    <message>
        <source>No comparison is running.</source>
        <translation>実行中の比較はありません。</translation>
    </message>
    <message>
        <source>Select a row of the table first.</source>
        <translation>先に表の行を選択してください。</translation>
    </message>
    <message>
        <source>Simulating. The results show here when all runs are done.</source>
        <translation>シミュレーション中です。すべての実行が終わると、ここに結果が表示されます。</translation>
    </message>
    <message>
        <source>Choose policies and changes on the left, and press Run.
Each is simulated with the same requests.</source>
        <translation>左でポリシーと変更を選び、「実行」を押してください。
いずれも同じリクエストでシミュレーションします。</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>開始しています…</translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln run(s) done</source>
        <translation>
            <numerusform>%Ln 回中 %L1 回の実行が完了</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln run(s) done.</source>
        <translation>
            <numerusform>%Ln 回の実行が完了しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory for these runs.</source>
        <translation>これらの実行に必要なメモリが足りません。</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>比較のエクスポート</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>比較</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparisonModel</name>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>ポリシー</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>負荷</translation>
    </message>
    <message>
        <source>%1, s</source>
        <translation>%1 (秒)</translation>
    </message>
</context>
<context>
    <name>tapeyard::ComparisonView</name>
    <message>
        <source>Times to show</source>
        <translation>表示する時間</translation>
    </message>
    <message>
        <source>Until the last byte</source>
        <translation>最終バイトまで</translation>
    </message>
    <message>
        <source>Until the first byte</source>
        <translation>先頭バイトまで</translation>
    </message>
    <message>
        <source>The last chart&apos;s figure</source>
        <translation>最後のグラフの指標</translation>
    </message>
    <message>
        <source>Figures of the comparison</source>
        <translation>比較の数値</translation>
    </message>
    <message numerus="yes">
        <source>%1, simulated. Means of %Ln seed(s), with 95 % confidence intervals.</source>
        <translation>
            <numerusform>%1 (シミュレーション)。%Ln 個のシードの平均と 95% 信頼区間。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, simulated.</source>
        <translation>%1 (シミュレーション)。</translation>
    </message>
</context>
<context>
    <name>tapeyard::ConditionBox</name>
    <message>
        <source>All movement is stopped</source>
        <translation>すべての移動を停止中</translation>
    </message>
    <message>
        <source>Not all has been read</source>
        <translation>一部が未取得</translation>
    </message>
    <message>
        <source>Data is %1 old</source>
        <translation>データは %1前のもの</translation>
    </message>
    <message>
        <source>%1 is offline</source>
        <translation>%1 がオフライン</translation>
    </message>
    <message>
        <source>%L1 drives are offline</source>
        <translation>ドライブ %L1 台がオフライン</translation>
    </message>
    <message>
        <source>%1 is drained</source>
        <translation>%1 はドレイン済み</translation>
    </message>
    <message>
        <source>%1 is draining</source>
        <translation>%1 はドレイン中</translation>
    </message>
    <message>
        <source>Migration is paused</source>
        <translation>マイグレーション一時停止中</translation>
    </message>
    <message>
        <source>Balancing</source>
        <translation>平準化中</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), not acknowledged</source>
        <translation>
            <numerusform>アラーム %Ln 件、未確認</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), %1 not acknowledged</source>
        <translation>
            <numerusform>アラーム %Ln 件、未確認 %1 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarm(s), acknowledged</source>
        <translation>
            <numerusform>アラーム %Ln 件、確認済み</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::ConnectDialog</name>
    <message>
        <source>This computer, or an iSCSI host</source>
        <translation>このコンピュータ、または iSCSI ホスト</translation>
    </message>
    <message>
        <source>CHAP user</source>
        <translation>CHAP ユーザー</translation>
    </message>
    <message>
        <source>CHAP secret</source>
        <translation>CHAP シークレット</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Site file</source>
        <translation>サイトファイル</translation>
    </message>
    <message>
        <source>Connect to a library</source>
        <translation>ライブラリに接続</translation>
    </message>
    <message>
        <source>Changer</source>
        <translation>チェンジャ</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Changers that were found</source>
        <translation>見つかったチェンジャ</translation>
    </message>
    <message>
        <source>Watch only: safe beside a backup program</source>
        <translation>監視のみ: バックアップソフトと併用しても安全</translation>
    </message>
    <message>
        <source>Manual: move what I ask</source>
        <translation>手動: 指示したものだけ移動</translation>
    </message>
    <message>
        <source>Automatic: also balance by itself</source>
        <translation>自動: 平準化も自動で実行</translation>
    </message>
    <message>
        <source>Tape library</source>
        <translation>テープライブラリ</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Try a virtual library</source>
        <translation>仮想ライブラリを試す</translation>
    </message>
    <message>
        <source>Look on</source>
        <translation>検索先</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>C&amp;ontrol</source>
        <translation>制御(&amp;O)</translation>
    </message>
    <message>
        <source>Site &amp;file</source>
        <translation>サイトファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>検索(&amp;S)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>検索中…</translation>
    </message>
    <message>
        <source>No changer was found. Type an iSCSI host above, or try a virtual library.</source>
        <translation>チェンジャが見つかりません。上に iSCSI ホストを入力するか、仮想ライブラリを試してください。</translation>
    </message>
    <message>
        <source>Connecting moves nothing. It writes the site file below, and opens it.</source>
        <translation>接続しても何も移動しません。下のサイトファイルを作成して開きます。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>スロット %Ln 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>ドライブ %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln port(s)</source>
        <translation>
            <numerusform>ポート %Ln 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Drive %1</source>
        <translation>ドライブ %1</translation>
    </message>
    <message>
        <source>Not known: choose it, or leave ejecting to the changer</source>
        <translation>不明: 選択するか、排出をチェンジャに任せてください</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Paired by its serial number</source>
        <translation>シリアル番号で対応付け済み</translation>
    </message>
    <message>
        <source>Tick a changer first.</source>
        <translation>先にチェンジャにチェックを入れてください。</translation>
    </message>
    <message>
        <source>Choose a different drive for each of those of %1, or leave them as they were found.</source>
        <translation>%1 の各ドライブに別々のドライブを選ぶか、検出されたままにしてください。</translation>
    </message>
    <message>
        <source>Takes control of two libraries that need no hardware, whatever is entered above. They are kept in %1</source>
        <translation>上の入力内容にかかわらず、ハードウェア不要のライブラリ 2 台を制御します。保存先は %1 です</translation>
    </message>
</context>
<context>
    <name>tapeyard::DataActions</name>
    <message>
        <source>&amp;Archive…</source>
        <translation>アーカイブ(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Recall…</source>
        <translation>リコール(&amp;R)…</translation>
    </message>
    <message>
        <source>Re&amp;plicate the selected files</source>
        <translation>選択したファイルを複製(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Label cassettes…</source>
        <translation>カセットをラベル付け(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Verify the selected cassette</source>
        <translation>選択したカセットを検証(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Evacuate the selected cassette…</source>
        <translation>選択したカセットを退避(&amp;E)…</translation>
    </message>
    <message>
        <source>Verify every &amp;cassette…</source>
        <translation>すべてのカセットを検証(&amp;C)…</translation>
    </message>
    <message>
        <source>Re&amp;build the catalogue…</source>
        <translation>カタログを再構築(&amp;B)…</translation>
    </message>
    <message>
        <source>Export the requests as a &amp;trace…</source>
        <translation>リクエストをトレースとしてエクスポート(&amp;T)…</translation>
    </message>
    <message>
        <source>Archive…</source>
        <translation>アーカイブ…</translation>
    </message>
    <message>
        <source>Recall…</source>
        <translation>リコール…</translation>
    </message>
    <message>
        <source>Replicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Label…</source>
        <translation>ラベル付け…</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>検証</translation>
    </message>
    <message>
        <source>Evacuate…</source>
        <translation>退避…</translation>
    </message>
    <message>
        <source>Make a lasting copy of each selected file on another cassette</source>
        <translation>選択した各ファイルの永続コピーを別のカセットに作成します</translation>
    </message>
    <message>
        <source>Read the cassette back against the catalogue</source>
        <translation>カセットを読み取ってカタログと照合します</translation>
    </message>
    <message>
        <source>Evacuate</source>
        <translation>退避</translation>
    </message>
    <message>
        <source>The files on %1 are copied to other cassettes, and it is then no longer written.</source>
        <translation>%1 のファイルをほかのカセットにコピーし、以後このカセットには書き込みません。</translation>
    </message>
    <message>
        <source>Every labelled cassette is read from end to end, which can take hours for each.</source>
        <translation>すべてのラベル付きカセットを先頭から末尾まで読み取ります。1 巻に数時間かかることがあります。</translation>
    </message>
    <message>
        <source>Rebuild</source>
        <translation>再構築</translation>
    </message>
    <message>
        <source>Every cassette in the library is read from end to end, and what is found is added to the catalogue. Nothing is written to tape.</source>
        <translation>ライブラリ内のすべてのカセットを先頭から末尾まで読み取り、見つかった内容をカタログに追加します。テープには何も書き込みません。</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>実機のライブラリ用の機能です。</translation>
    </message>
    <message>
        <source>No cassette is labelled yet.</source>
        <translation>ラベル付きのカセットがまだありません。</translation>
    </message>
    <message>
        <source>Select a cassette on the Floor first.</source>
        <translation>先にフロアでカセットを選択してください。</translation>
    </message>
    <message>
        <source>It is not labelled.</source>
        <translation>ラベル付けされていません。</translation>
    </message>
    <message>
        <source>Select files in the catalogue first.</source>
        <translation>先にカタログでファイルを選択してください。</translation>
    </message>
    <message>
        <source>The last one is still being written.</source>
        <translation>前回分をまだ書き出しています。</translation>
    </message>
    <message>
        <source>Export the requests</source>
        <translation>リクエストのエクスポート</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表 (*.csv)</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln request(s). To replay them, open %1 and then the trace.</source>
        <translation>
            <numerusform>%Ln 件のリクエストを書き出しました。リプレイするには、%1 を開いてからトレースを開いてください。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tapeyard::Desk</name>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>All movement is stopped. Resume it first.</source>
        <translation>すべての移動が停止されています。先に再開してください。</translation>
    </message>
    <message>
        <source>The move waits until the cassette is put in a port.</source>
        <translation>カセットがポートに入れられるまで、移動は待機します。</translation>
    </message>
    <message>
        <source>%1, about %2</source>
        <translation>%1、約 %2</translation>
    </message>
    <message>
        <source>%1 goes back to its slot first.</source>
        <translation>先に %1 がスロットに戻ります。</translation>
    </message>
    <message>
        <source>It will return to %1.</source>
        <translation>後で %1 に戻ります。</translation>
    </message>
    <message>
        <source>You will be asked to carry it from one port to another.</source>
        <translation>ポートからポートへ手で運ぶ作業が必要になります。</translation>
    </message>
    <message>
        <source>A wagon on the way is in use, so it may take longer.</source>
        <translation>経路上のワゴンが使用中のため、さらに時間がかかることがあります。</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>サイトが開かれていません。</translation>
    </message>
    <message>
        <source>This is the past. Return to now first.</source>
        <translation>過去を表示しています。先に現在に戻ってください。</translation>
    </message>
    <message>
        <source>%1 The clock is paused; press Space to play.</source>
        <translation>%1 時計は一時停止中です。Space で再生します。</translation>
    </message>
    <message>
        <source>Its slot will then be %1.</source>
        <translation>その後のスロットは %1 になります。</translation>
    </message>
</context>
<context>
    <name>tapeyard::DiskPattern</name>
    <message>
        <source>%L1 of %L2 disks across, units of time down</source>
        <translation>横はディスク %L2 台中 %L1 台、縦は単位時間</translation>
    </message>
    <message>
        <source>disks across, units of time down</source>
        <translation>横はディスク、縦は単位時間</translation>
    </message>
    <message>
        <source>Fragment %1: disk %2, unit %3</source>
        <translation>フラグメント %1: ディスク %2、単位時間 %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::FileMenu</name>
    <message>
        <source>&amp;Connect to a library…</source>
        <translation>ライブラリに接続(&amp;C)…</translation>
    </message>
    <message>
        <source>Open &amp;site…</source>
        <translation>サイトを開く(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;New simulated site…</source>
        <translation>新規シミュレーションサイト(&amp;N)…</translation>
    </message>
    <message>
        <source>Find real changers, or make a virtual one. Nothing moves until you take control.</source>
        <translation>実機のチェンジャを探すか、仮想チェンジャを作成します。制御を開始するまで何も動きません。</translation>
    </message>
    <message>
        <source>A site file, or saved mtx status output. Files can also be dropped on the window.</source>
        <translation>サイトファイル、または保存した mtx status の出力。ウィンドウにドロップしても開けます。</translation>
    </message>
    <message>
        <source>Lay out archivers, drives and wagons, and see how they cope.</source>
        <translation>アーカイバ、ドライブ、ワゴンを配置して、性能を確かめます。</translation>
    </message>
    <message>
        <source>Open a site</source>
        <translation>サイトを開く</translation>
    </message>
    <message>
        <source>Sites and mtx status output (*.toml *.txt);;All files (*)</source>
        <translation>サイトと mtx status の出力 (*.toml *.txt);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Open &amp;example</source>
        <translation>サンプルを開く(&amp;E)</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>先にサイトを開いてください。</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;All files (*)</source>
        <translation>表 (*.csv *.tsv *.txt *.gz *.bz2 *.xz *.zst);;すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open &amp;trace…</source>
        <translation>トレースを開く(&amp;T)…</translation>
    </message>
    <message>
        <source>Open &amp;inventory…</source>
        <translation>インベントリを開く(&amp;I)…</translation>
    </message>
    <message>
        <source>Open an inventory for this site</source>
        <translation>このサイトのインベントリを開く</translation>
    </message>
    <message>
        <source>&amp;Generate requests…</source>
        <translation>リクエストを生成(&amp;G)…</translation>
    </message>
    <message>
        <source>E&amp;dit this site…</source>
        <translation>このサイトを編集(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Sixteen archivers in a row</source>
        <translation>一列に並んだ 16 台のアーカイバ(&amp;S)</translation>
    </message>
    <message>
        <source>The site of Nemoto and Kitsuregawa&apos;s paper, with its hot cassettes in the middle.</source>
        <translation>根本と喜連川の論文のサイトです。高熱度のカセットが中央にあります。</translation>
    </message>
    <message>
        <source>A &amp;ring of six, unevenly loaded</source>
        <translation>負荷の偏った 6 台のリング(&amp;R)</translation>
    </message>
    <message>
        <source>Archivers of different sizes, whose wagons form a ring.</source>
        <translation>大きさの異なるアーカイバを、ワゴンで環状に結んでいます。</translation>
    </message>
    <message>
        <source>An &amp;autoloader with eight slots</source>
        <translation>8 スロットのオートローダ(&amp;A)</translation>
    </message>
    <message>
        <source>One drive and no wagons.</source>
        <translation>ドライブは 1 台で、ワゴンはありません。</translation>
    </message>
    <message>
        <source>&amp;Failures, a new archiver and a drained one</source>
        <translation>故障、アーカイバの追加とドレイン(&amp;F)</translation>
    </message>
    <message>
        <source>Machines fail and are repaired, and the site rebalances.</source>
        <translation>機器が故障して修理され、サイトが再び平準化されます。</translation>
    </message>
    <message>
        <source>A satellite archi&amp;ve (synthetic)</source>
        <translation>衛星アーカイブ (合成データ)(&amp;V)</translation>
    </message>
    <message>
        <source>Daily ingest and bursts of reads, 489,000 requests in all.</source>
        <translation>毎日の取り込みと集中的な読み取りで、リクエストは合計 489,000 件です。</translation>
    </message>
    <message>
        <source>A vi&amp;deo server</source>
        <translation>ビデオサーバー(&amp;D)</translation>
    </message>
    <message>
        <source>One drive, shared in time slices between clients that play as they read.</source>
        <translation>読みながら再生するクライアントが、1 台のドライブをタイムスライスで共有します。</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>シミュレーションサイト用の機能です。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>No file has been opened yet.</source>
        <translation>まだファイルを開いていません。</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>Replay a table or a log of requests on the open simulated site, or else an example.</source>
        <translation>リクエストの表やログを、開いているシミュレーションのサイト (なければサンプル) で再生します。</translation>
    </message>
    <message>
        <source>It will be replayed on the example site of sixteen archivers, whose drives are old and slow. For times like your own, first make a site with File &gt; New simulated site.</source>
        <translation>16 台のアーカイバからなるサンプルサイトで再生します。そのドライブは旧式で低速です。実際に近い時間を得るには、先に「ファイル」メニューで新しいシミュレーションサイトを作成してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::FilesPage</name>
    <message>
        <source>Catalogue</source>
        <translation>カタログ</translation>
    </message>
    <message>
        <source>Search for part of a name</source>
        <translation>名前の一部で検索</translation>
    </message>
    <message>
        <source>The catalogue is that of a real or virtual library. Use File &gt; Connect to a library.</source>
        <translation>カタログは実機または仮想のライブラリで使えます。「ファイル &gt; ライブラリに接続」を使ってください。</translation>
    </message>
    <message>
        <source>%1 · %2 on %3</source>
        <translation>%1 · %2 (%3)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>ファイル %Ln 件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln labelled cassette(s)</source>
        <translation>
            <numerusform>ラベル付きカセット %Ln 巻</numerusform>
        </translation>
    </message>
    <message>
        <source>No name holds %1.</source>
        <translation>%1 を含む名前はありません。</translation>
    </message>
    <message>
        <source>The catalogue is empty. %1</source>
        <translation>カタログは空です。%1</translation>
    </message>
    <message>
        <source>Label a blank cassette, and then archive files to it.
If these tapes already hold Tapeyard&apos;s archives, use Data &gt; Rebuild the catalogue.</source>
        <translation>未使用のカセットをラベル付けしてから、ファイルをアーカイブしてください。
テープに Tapeyard のアーカイブがすでにある場合は、「データ &gt; カタログを再構築」を使ってください。</translation>
    </message>
    <message>
        <source>Nothing is archived yet. Press Archive, or drop files here.</source>
        <translation>まだ何もアーカイブされていません。「アーカイブ」を押すか、ここにファイルをドロップしてください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::Finder</name>
    <message>
        <source>Find barcode, place or file</source>
        <translation>バーコード・場所・ファイル</translation>
    </message>
    <message>
        <source>%1 is on no cassette here at this moment.</source>
        <translation>この時点で %1 はここのどのカセットにもありません。</translation>
    </message>
    <message>
        <source>%1 is on %2.</source>
        <translation>%1 は %2 にあります。</translation>
    </message>
    <message>
        <source>No barcode, place or file matches %1.</source>
        <translation>%1 に一致するバーコード、場所、ファイルはありません。</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorActions</name>
    <message>
        <source>&amp;Move to any place…</source>
        <translation>任意の場所へ移動(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Load into the nearest drive…</source>
        <translation>最寄りのドライブにロード(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Unload</source>
        <translation>アンロード(&amp;U)</translation>
    </message>
    <message>
        <source>Im&amp;port…</source>
        <translation>搬入(&amp;P)…</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>搬出(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>固定(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Replicate…</source>
        <translation>複製(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Cancel move</source>
        <translation>移動をキャンセル(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Balance now</source>
        <translation>今すぐ平準化(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Pause automatic migration</source>
        <translation>自動マイグレーションを一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>移動…</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>ロード…</translation>
    </message>
    <message>
        <source>Pause migration</source>
        <translation>マイグレーション停止</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>搬入…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>搬出…</translation>
    </message>
    <message>
        <source>Move the cassette from its port to a slot</source>
        <translation>カセットをポートからスロットへ移動します</translation>
    </message>
    <message>
        <source>Move the cassette to a port, to be taken out</source>
        <translation>取り出すために、カセットをポートへ移動します</translation>
    </message>
    <message>
        <source>Choose a slot, drive or archiver to move the cassette to</source>
        <translation>カセットの移動先のスロット、ドライブ、アーカイバを選びます</translation>
    </message>
    <message>
        <source>Load the cassette into the nearest free drive</source>
        <translation>カセットを最寄りの空きドライブにロードします</translation>
    </message>
    <message>
        <source>Return the cassette to its slot</source>
        <translation>カセットをスロットに戻します</translation>
    </message>
    <message>
        <source>A pinned cassette keeps its slot: it is still read, but never migrated</source>
        <translation>固定したカセットはスロットが変わりません。読み取りは行われますが、マイグレーションはされません</translation>
    </message>
    <message>
        <source>Replicate…</source>
        <translation>複製…</translation>
    </message>
    <message>
        <source>Copy one of its files, or all the hot ones, to other cassettes</source>
        <translation>ファイルを 1 つ、または高熱度のファイルすべてをほかのカセットにコピーします</translation>
    </message>
    <message>
        <source>Move cassettes until heat and free slots are even</source>
        <translation>熱度と空きスロットが均等になるまでカセットを移動する</translation>
    </message>
    <message>
        <source>No file is known on this cassette.</source>
        <translation>このカセットに既知のファイルはありません。</translation>
    </message>
    <message>
        <source>The site has no wagons, so nothing can migrate.</source>
        <translation>サイトにワゴンがないため、マイグレーションできません。</translation>
    </message>
    <message>
        <source>Balancing is under way.</source>
        <translation>平準化を実行中です。</translation>
    </message>
    <message>
        <source>&amp;Resume automatic migration</source>
        <translation>自動マイグレーションを再開(&amp;R)</translation>
    </message>
    <message>
        <source>Resume migration</source>
        <translation>マイグレーション再開</translation>
    </message>
    <message>
        <source>Nothing migrates by itself unless control is automatic.</source>
        <translation>制御が自動でない限り、自動マイグレーションは行われません。</translation>
    </message>
    <message>
        <source>Select a cassette first.</source>
        <translation>先にカセットを選択してください。</translation>
    </message>
    <message>
        <source>It is not in a port.</source>
        <translation>ポートにありません。</translation>
    </message>
    <message>
        <source>It is already in a port.</source>
        <translation>すでにポートにあります。</translation>
    </message>
    <message>
        <source>No port can be reached.</source>
        <translation>到達できるポートがありません。</translation>
    </message>
    <message>
        <source>It is already in a drive.</source>
        <translation>すでにドライブにあります。</translation>
    </message>
    <message>
        <source>No drive is free.</source>
        <translation>空きドライブがありません。</translation>
    </message>
    <message>
        <source>It is not in a drive.</source>
        <translation>ドライブにありません。</translation>
    </message>
    <message>
        <source>Un&amp;pin</source>
        <translation>固定解除(&amp;P)</translation>
    </message>
    <message>
        <source>It is not being moved.</source>
        <translation>移動中ではありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln free</source>
        <translation>
            <numerusform>空き %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>This archiver has no drives</source>
        <translation>このアーカイバにドライブはありません</translation>
    </message>
    <message>
        <source>Load int&amp;o drive</source>
        <translation>ドライブにロード(&amp;O)</translation>
    </message>
    <message>
        <source>Mi&amp;grate to archiver</source>
        <translation>アーカイバへマイグレーション(&amp;G)</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorPage</name>
    <message>
        <source>Zoom &amp;in</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>全体表示(&amp;F)</translation>
    </message>
    <message>
        <source>Colou&amp;r by</source>
        <translation>色分け(&amp;R)</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>アーカイバ %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s)</source>
        <translation>
            <numerusform>カセット %Ln 巻</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln free slot(s)</source>
        <translation>
            <numerusform>空き %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Migration is paused</source>
        <translation>マイグレーション一時停止中</translation>
    </message>
    <message>
        <source>The whole floor is in view.</source>
        <translation>フロア全体が表示されています。</translation>
    </message>
    <message>
        <source>This is as close as it goes.</source>
        <translation>これ以上拡大できません。</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>色分け</translation>
    </message>
    <message>
        <source>Heat, requests / day</source>
        <translation>熱度 (リクエスト数/日)</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>使用率</translation>
    </message>
    <message>
        <source>Last use</source>
        <translation>最終使用</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>健全性</translation>
    </message>
</context>
<context>
    <name>tapeyard::FloorView</name>
    <message>
        <source>Floor</source>
        <translation>フロア</translation>
    </message>
</context>
<context>
    <name>tapeyard::GenerateDialog</name>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Generate requests</source>
        <translation>リクエストの生成</translation>
    </message>
    <message>
        <source>The site file says how many are hot in each archiver.</source>
        <translation>各アーカイバの高熱度カセットの数は、サイトファイルで指定されています。</translation>
    </message>
    <message>
        <source>Requests an &amp;hour</source>
        <translation>1 時間あたりのリクエスト数(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Requests in all</source>
        <translation>リクエストの総数(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Share that goes to hot cassettes</source>
        <translation>高熱度カセットへのリクエストの割合(&amp;S)</translation>
    </message>
    <message>
        <source>Share of &amp;cassettes that are hot</source>
        <translation>高熱度カセットの割合(&amp;C)</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <translation>シード(&amp;E)</translation>
    </message>
</context>
<context>
    <name>tapeyard::HeaderBar</name>
    <message>
        <source>Waiting</source>
        <translation>待ち</translation>
    </message>
    <message>
        <source>Response, mean · p95</source>
        <translation>応答時間 平均 · p95</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Accesses, last hour</source>
        <translation>アクセス (直近 1 時間)</translation>
    </message>
    <message>
        <source>Drives loaded</source>
        <translation>ロード済みドライブ</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>使用中ドライブ</translation>
    </message>
    <message>
        <source>Cache hits</source>
        <translation>キャッシュヒット</translation>
    </message>
    <message>
        <source>Migrations, last hour</source>
        <translation>マイグレーション/時</translation>
    </message>
    <message>
        <source>Heat spread</source>
        <translation>熱度の偏り</translation>
    </message>
    <message>
        <source>The line is the last %1, and the two rules its usual range.</source>
        <translation>折れ線は直近 %1 の推移、2 本の横線は通常の範囲です。</translation>
    </message>
    <message>
        <source>Requests that no drive has started on.</source>
        <translation>どのドライブも処理を始めていないリクエストです。</translation>
    </message>
    <message>
        <source>From a request&apos;s arrival until its last byte, over the latest %1 requests.</source>
        <translation>リクエストの到着から最終バイトまでの時間です (直近 %1 件)。</translation>
    </message>
    <message>
        <source>Drives at work, of those in service.</source>
        <translation>運用中のドライブのうち、処理中の台数です。</translation>
    </message>
    <message>
        <source>The share of the latest %1 requests that the disk cache served.</source>
        <translation>直近 %1 件のリクエストのうち、ディスクキャッシュで処理した割合です。</translation>
    </message>
    <message>
        <source>Files recalled, writes begun, and cassettes loaded by an operator or another program.</source>
        <translation>リコールされたファイル、開始された書き込み、およびオペレーターまたは他のプログラムがロードしたカセットの数です。</translation>
    </message>
    <message>
        <source>Drives that hold a cassette.</source>
        <translation>カセットが入っているドライブです。</translation>
    </message>
    <message>
        <source>Cassettes that the engine moved to another archiver.</source>
        <translation>直近 1 時間にエンジンが別のアーカイバへ移動したカセットです。</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>The hottest archiver against the mean, for each working drive. 1.0× is even.</source>
        <translation>最も熱度の高いアーカイバと平均との比です (稼働ドライブあたり)。1.0× で均等です。</translation>
    </message>
</context>
<context>
    <name>tapeyard::HistoryPage</name>
    <message>
        <source>Show the Floor then</source>
        <translation>その時点のフロアを表示</translation>
    </message>
    <message>
        <source>Search for a barcode, place, name or any words</source>
        <translation>バーコード、場所、名前、任意の語で検索</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>アラーム</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>終了時刻</translation>
    </message>
    <message>
        <source>Up to a time, such as 03:00</source>
        <translation>この時刻まで (例: 03:00)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>検索中…</translation>
    </message>
    <message>
        <source>Export the log</source>
        <translation>ログのエクスポート</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>表 (*.csv)</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>ログ</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>実行者</translation>
    </message>
    <message>
        <source>No site is open.</source>
        <translation>サイトが開かれていません。</translation>
    </message>
    <message>
        <source>Nothing in the log matches.</source>
        <translation>該当するログはありません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln line(s), the newest first</source>
        <translation>
            <numerusform>%Ln 行 (新しい順)</numerusform>
        </translation>
    </message>
    <message>
        <source>The newest %L1 lines. Search, or give a time, to see earlier ones; an export has them all.</source>
        <translation>最新の %L1 行です。それ以前は検索するか時刻を指定してください。エクスポートにはすべて含まれます。</translation>
    </message>
    <message>
        <source>Stop exporting the &amp;log</source>
        <translation>ログのエクスポートを中止(&amp;L)</translation>
    </message>
    <message>
        <source>Export the &amp;log…</source>
        <translation>ログをエクスポート(&amp;L)…</translation>
    </message>
    <message>
        <source>Stop exporting</source>
        <translation>エクスポート中止</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>Select a line first.</source>
        <translation>先に行を選択してください。</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln line(s) to %1.</source>
        <translation>
            <numerusform>%Ln 行を %1 に書き出しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Exporting the log…</source>
        <translation>ログをエクスポートしています…</translation>
    </message>
</context>
<context>
    <name>tapeyard::ImportDialog</name>
    <message>
        <source>Open a trace: one or more tables or logs</source>
        <translation>トレースを開く: 1 つ以上の表またはログ</translation>
    </message>
    <message>
        <source>Reading the first rows…</source>
        <translation>先頭の行を読み込んでいます…</translation>
    </message>
    <message>
        <source>&amp;Skip bad rows</source>
        <translation>不正な行をスキップ(&amp;S)</translation>
    </message>
    <message>
        <source>Import a trace</source>
        <translation>トレースのインポート</translation>
    </message>
    <message>
        <source>The first rows</source>
        <translation>先頭の行</translation>
    </message>
    <message>
        <source>Day first: 31/01/2024</source>
        <translation>日が先: 31/01/2024</translation>
    </message>
    <message>
        <source>Month first: 1/31/2024</source>
        <translation>月が先: 1/31/2024</translation>
    </message>
    <message>
        <source>Year first: 24/01/31</source>
        <translation>年が先: 24/01/31</translation>
    </message>
    <message>
        <source>A spreadsheet&apos;s days</source>
        <translation>表計算ソフトのシリアル値</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>ミリ秒</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>マイクロ秒</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>ナノ秒</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>ファイルから判別</translation>
    </message>
    <message>
        <source>Point: 1,234.5</source>
        <translation>ピリオド: 1,234.5</translation>
    </message>
    <message>
        <source>Comma: 1.234,5</source>
        <translation>コンマ: 1.234,5</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <translation>日付形式(&amp;D)</translation>
    </message>
    <message>
        <source>Time &amp;zone</source>
        <translation>タイムゾーン(&amp;Z)</translation>
    </message>
    <message>
        <source>Decimal &amp;mark</source>
        <translation>小数点記号(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>エンコーディング(&amp;E)</translation>
    </message>
    <message>
        <source>%1 is a web server&apos;s log.</source>
        <translation>%1 は Web サーバーのログです。</translation>
    </message>
    <message>
        <source>%1 is an FTP server&apos;s xferlog.</source>
        <translation>%1 は FTP サーバーの xferlog です。</translation>
    </message>
    <message>
        <source>%1 is a table whose header names its columns.</source>
        <translation>%1 はヘッダーに列名のある表です。</translation>
    </message>
    <message>
        <source>%1 is a table. Check what each column is taken to hold.</source>
        <translation>%1 は表です。各列の内容が正しく判別されているか確認してください。</translation>
    </message>
    <message numerus="yes">
        <source>It is read together with %Ln more file(s).</source>
        <translation>
            <numerusform>ほかの %Ln ファイルと合わせて読み込みます。</numerusform>
        </translation>
    </message>
    <message>
        <source>On the command line: %1</source>
        <translation>コマンドラインでの指定: %1</translation>
    </message>
    <message>
        <source>The first rows read well. They begin on %1 UTC.</source>
        <translation>先頭の行は正しく読み込めます。開始は %1 UTC です。</translation>
    </message>
    <message>
        <source>d MMMM yyyy &apos;at&apos; hh:mm:ss</source>
        <translation>yyyy年M月d日 hh:mm:ss</translation>
    </message>
    <message>
        <source>The first rows read well. Their times are not dates, and count from the first.</source>
        <translation>先頭の行は正しく読み込めます。時刻は日付ではなく、最初の時刻からの経過時間として扱います。</translation>
    </message>
    <message>
        <source>time</source>
        <translation>時刻 (time)</translation>
    </message>
    <message>
        <source>file</source>
        <translation>ファイル (file)</translation>
    </message>
    <message>
        <source>size</source>
        <translation>サイズ (size)</translation>
    </message>
    <message>
        <source>cassette</source>
        <translation>カセット (cassette)</translation>
    </message>
    <message>
        <source>offset</source>
        <translation>オフセット (offset)</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>使用時間 (busy)</translation>
    </message>
    <message>
        <source>op</source>
        <translation>操作 (op)</translation>
    </message>
    <message>
        <source>playback</source>
        <translation>再生レート (playback)</translation>
    </message>
    <message>
        <source>user</source>
        <translation>ユーザー (user)</translation>
    </message>
    <message>
        <source>date</source>
        <translation>日付 (date)</translation>
    </message>
    <message>
        <source>When the request arrived</source>
        <translation>リクエストの到着時刻</translation>
    </message>
    <message>
        <source>The file&apos;s name or number</source>
        <translation>ファイルの名前または番号</translation>
    </message>
    <message>
        <source>Bytes, or a size with a unit</source>
        <translation>バイト数、または単位付きのサイズ</translation>
    </message>
    <message>
        <source>The cassette&apos;s barcode</source>
        <translation>カセットのバーコード</translation>
    </message>
    <message>
        <source>Where on the cassette the file lies, in bytes</source>
        <translation>カセット上のファイルの位置 (バイト)</translation>
    </message>
    <message>
        <source>Seconds of drive use</source>
        <translation>ドライブの使用秒数</translation>
    </message>
    <message>
        <source>Read or write</source>
        <translation>読み取りまたは書き込み</translation>
    </message>
    <message>
        <source>Bytes a second at which the client plays the file</source>
        <translation>クライアントがファイルを再生する速度 (バイト/秒)</translation>
    </message>
    <message>
        <source>Who asked</source>
        <translation>リクエストしたユーザー</translation>
    </message>
    <message>
        <source>The day, where the time column has only the time of day</source>
        <translation>日付 (時刻の列に日付がない場合)</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>(skip)</source>
        <translation>(スキップ)</translation>
    </message>
    <message>
        <source>%1. Here, choose that under Dates.</source>
        <translation>%1。ここでは「日付形式」で選択してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>インスペクタ</translation>
    </message>
</context>
<context>
    <name>tapeyard::JobDialog</name>
    <message>
        <source>One to a line</source>
        <translation>1 行に 1 つ</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>参照…</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>フォルダの選択</translation>
    </message>
    <message>
        <source>%1 is not a whole path, beginning with /.</source>
        <translation>%1 は / で始まる絶対パスではありません。</translation>
    </message>
</context>
<context>
    <name>tapeyard::JobList</name>
    <message numerus="yes">
        <source>%L1 of %Ln cassette(s)</source>
        <translation>
            <numerusform>カセット %L1 / %Ln 巻</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln file(s)</source>
        <translation>
            <numerusform>ファイル %L1 / %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1/s</source>
        <translation>%1/s</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>残り %1</translation>
    </message>
    <message>
        <source>What you archive, recall or verify shows here.</source>
        <translation>アーカイブ、リコール、検証の状況がここに表示されます。</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>%1
Asked by %2 at %3</source>
        <translation>%1
%3 に %2 が依頼</translation>
    </message>
    <message numerus="yes">
        <source>%Ln problem(s)…</source>
        <translation>
            <numerusform>問題 %Ln 件…</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Only the first %L1 are listed.</source>
        <translation>最初の %L1 件のみ表示しています。</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
</context>
<context>
    <name>tapeyard::LabelDialog</name>
    <message>
        <source>Label</source>
        <translation>ラベル付け</translation>
    </message>
    <message>
        <source>Files are written only to cassettes that Tapeyard has labelled. Each is read first, and left alone unless it is blank.</source>
        <translation>ファイルは Tapeyard がラベル付けしたカセットにのみ書き込まれます。各カセットは先に読み取り、未使用でなければ変更しません。</translation>
    </message>
    <message>
        <source>&amp;Label</source>
        <translation>ラベル付け(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Barcodes</source>
        <translation>バーコード(&amp;B)</translation>
    </message>
    <message>
        <source>Leave this empty, unless all that is on the cassette is to be lost</source>
        <translation>カセットの内容をすべて消す場合以外は空欄のまま</translation>
    </message>
    <message>
        <source>To erase one that is not blank, type its barcode again.</source>
        <translation>未使用でないカセットを消去するには、バーコードをもう一度入力してください。</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>消去(&amp;E)</translation>
    </message>
    <message>
        <source>Give at least one barcode.</source>
        <translation>バーコードを 1 つ以上指定してください。</translation>
    </message>
    <message>
        <source>To erase a cassette, give its barcode alone, and type it again exactly.</source>
        <translation>カセットを消去するには、そのバーコードだけを指定し、もう一度正確に入力してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::LayoutPage</name>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Second layout</source>
        <translation>第 2 レイアウト</translation>
    </message>
    <message>
        <source>Striping</source>
        <translation>ストライピング</translation>
    </message>
</context>
<context>
    <name>tapeyard::LivePanel</name>
    <message>
        <source>&amp;Stop all movement</source>
        <translation>すべての移動を停止(&amp;S)</translation>
    </message>
    <message>
        <source>A robot finishes the trip that it is on; nothing further is sent</source>
        <translation>ロボットは実行中の搬送を終えます。それ以降は何も送信しません</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>制御</translation>
    </message>
    <message>
        <source>Watch only</source>
        <translation>監視のみ</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>&amp;Control</source>
        <translation>制御(&amp;C)</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>実機のライブラリ用の機能です。</translation>
    </message>
    <message>
        <source>Re&amp;sume movement</source>
        <translation>移動を再開(&amp;S)</translation>
    </message>
    <message>
        <source>Reading the libraries…</source>
        <translation>ライブラリを読み取っています…</translation>
    </message>
    <message>
        <source>Nothing needs attention.</source>
        <translation>対応が必要な項目はありません。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>アラーム: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>Scan now</source>
        <translation>今すぐスキャン</translation>
    </message>
    <message>
        <source>Give up</source>
        <translation>中止</translation>
    </message>
    <message>
        <source>Decide…</source>
        <translation>判断…</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>再開</translation>
    </message>
    <message>
        <source>Run the site file&apos;s command?</source>
        <translation>サイトファイルのコマンドを実行しますか？</translation>
    </message>
    <message>
        <source>To carry cassettes, the site file runs this with your rights, in %1:

%2

Allow it only if you trust the site file. You are asked again if the command changes.</source>
        <translation>カセットを搬送するため、サイトファイルは次のコマンドをあなたの権限で %1 において実行します:

%2

サイトファイルを信頼できる場合のみ許可してください。コマンドが変わると再度確認します。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>許可</translation>
    </message>
    <message>
        <source>The drive may be in use</source>
        <translation>ドライブが使用中の可能性があります</translation>
    </message>
    <message>
        <source>%1 Ejecting it would ruin what is being written.</source>
        <translation>%1 排出すると、書き込み中のデータが壊れます。</translation>
    </message>
    <message>
        <source>Move it anyway</source>
        <translation>それでも移動</translation>
    </message>
    <message>
        <source>Tapeyard will move the cassettes that you ask it to.</source>
        <translation>Tapeyard は指示されたカセットを移動します。</translation>
    </message>
    <message>
        <source>Tapeyard will move cassettes between archivers by itself.</source>
        <translation>Tapeyard はアーカイバ間でカセットを自動的に移動します。</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>制御を開始</translation>
    </message>
    <message>
        <source>%1 A backup program that uses the same library may then not find them where it left them.

This lasts until the site is closed. To keep it, set control in the site file.</source>
        <translation>%1 同じライブラリを使うバックアップソフトが、元の場所でカセットを見つけられなくなることがあります。

この設定はサイトを閉じるまで有効です。継続するには、サイトファイルで control を設定してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::LookMenu</name>
    <message>
        <source>&amp;Light theme</source>
        <translation>ライトテーマ(&amp;L)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>F&amp;ull screen</source>
        <translation>全画面表示(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Wall display</source>
        <translation>ウォール表示(&amp;W)</translation>
    </message>
    <message>
        <source>The site in large letters, on another screen if there is one. Escape closes it.</source>
        <translation>サイトを大きな文字で表示します。別のディスプレイがあればそちらに出します。Esc で閉じます。</translation>
    </message>
    <message>
        <source>Wall display o&amp;n</source>
        <translation>ウォール表示の出力先(&amp;N)</translation>
    </message>
    <message>
        <source>That of the system</source>
        <translation>システムの設定に従う</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The language changes when Tapeyard is next started.</source>
        <translation>言語は Tapeyard の次回起動時に切り替わります。</translation>
    </message>
    <message>
        <source>%1, %2 × %3</source>
        <translation>%1、%2 × %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::MachineActions</name>
    <message>
        <source>Take &amp;out of service</source>
        <translation>運用停止(&amp;O)</translation>
    </message>
    <message>
        <source>C&amp;lean drive…</source>
        <translation>ドライブをクリーニング(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Inventory scan</source>
        <translation>インベントリスキャン(&amp;I)</translation>
    </message>
    <message>
        <source>Take offline</source>
        <translation>運用停止</translation>
    </message>
    <message>
        <source>Clean…</source>
        <translation>クリーニング…</translation>
    </message>
    <message>
        <source>Load a cleaning cassette, and return it when the drive is done</source>
        <translation>クリーニングカセットをロードし、終わったら戻します</translation>
    </message>
    <message>
        <source>Have the robot look at every slot of the selected archiver, or of all. This can take minutes.</source>
        <translation>選択したアーカイバ、またはすべてのアーカイバの全スロットをロボットに確認させます。数分かかることがあります。</translation>
    </message>
    <message>
        <source>Select a drive first.</source>
        <translation>先にドライブを選択してください。</translation>
    </message>
    <message>
        <source>Unload the drive first.</source>
        <translation>先にドライブをアンロードしてください。</translation>
    </message>
    <message>
        <source>No cleaning cassette with a use left can reach it.</source>
        <translation>ここへ送れる、使用回数の残ったクリーニングカセットがありません。</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>実機のライブラリ用の機能です。</translation>
    </message>
    <message>
        <source>Put back int&amp;o service</source>
        <translation>運用再開(&amp;O)</translation>
    </message>
    <message>
        <source>Take &amp;out of service…</source>
        <translation>運用停止(&amp;O)…</translation>
    </message>
    <message>
        <source>Put online</source>
        <translation>運用再開</translation>
    </message>
    <message>
        <source>Take offline…</source>
        <translation>運用停止…</translation>
    </message>
    <message>
        <source>Select a drive or an archiver first.</source>
        <translation>先にドライブかアーカイバを選択してください。</translation>
    </message>
    <message>
        <source>Why is %1 to be taken out of service?</source>
        <translation>%1 を運用停止にする理由は何ですか？</translation>
    </message>
    <message>
        <source>Take out of service</source>
        <translation>運用停止</translation>
    </message>
    <message>
        <source>Give a reason, for whoever has the next shift.</source>
        <translation>次の担当者のために理由を入力してください。</translation>
    </message>
    <message>
        <source>The site has changed meanwhile. Cancel, and select it again.</source>
        <translation>この間にサイトが変わりました。キャンセルして、選択し直してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::MainWindow</name>
    <message>
        <source>Tapeyard</source>
        <translation>Tapeyard</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>Change the policy</source>
        <translation>ポリシーの変更</translation>
    </message>
    <message>
        <source>The whole run is made again under %1, without your actions.</source>
        <translation>これまでの操作を除き、シミュレーション全体を %1 で再実行します。</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>再実行</translation>
    </message>
    <message>
        <source>A list is being moved</source>
        <translation>リストの移動を実行中です</translation>
    </message>
    <message>
        <source>The move that is under way is finished, and the rest of the list is dropped.</source>
        <translation>進行中の移動は完了させ、リストの残りは破棄します。</translation>
    </message>
    <message>
        <source>Cassettes are being moved</source>
        <translation>カセットを移動中です</translation>
    </message>
    <message>
        <source>A robot will finish the trip that it is on. Whichever program next controls this site will finish or report the rest.</source>
        <translation>ロボットは実行中の搬送を終えます。残りは、次にこのサイトを制御するプログラムが完了させるか報告します。</translation>
    </message>
    <message>
        <source>A job is under way</source>
        <translation>ジョブを実行中です</translation>
    </message>
    <message>
        <source>It stops, and what it has finished is kept. Whichever program next controls this site will go on with it.</source>
        <translation>ジョブは停止し、完了した分は保持されます。続きは、次にこのサイトを制御するプログラムが実行します。</translation>
    </message>
    <message>
        <source>Leave anyway</source>
        <translation>それでも閉じる</translation>
    </message>
    <message>
        <source>%1 – Tapeyard</source>
        <translation>%1 – Tapeyard</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Settin&amp;gs…</source>
        <translation>設定(&amp;G)…</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>先にサイトを開いてください。</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Cassette</source>
        <translation>カセット(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>検索(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>サイト(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>データ(&amp;D)</translation>
    </message>
    <message>
        <source>Re&amp;quests</source>
        <translation>リクエスト(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>アラーム(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replay</source>
        <translation>リプレイ(&amp;R)</translation>
    </message>
    <message>
        <source>Co&amp;mpare</source>
        <translation>比較(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Workload</source>
        <translation>ワークロード(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Using the floor</source>
        <translation>フロアの使い方(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>キーボードショートカット(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Tapeyard</source>
        <translation>Tapeyard について(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Floor</source>
        <translation>フロア(&amp;F)</translation>
    </message>
    <message>
        <source>C&amp;assettes</source>
        <translation>カセット(&amp;A)</translation>
    </message>
    <message>
        <source>Fil&amp;es</source>
        <translation>ファイル(&amp;E)</translation>
    </message>
    <message>
        <source>Alar&amp;ms</source>
        <translation>アラーム(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;History</source>
        <translation>履歴(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比較(&amp;C)</translation>
    </message>
    <message>
        <source>W&amp;orkload</source>
        <translation>ワークロード(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>スタート(&amp;S)</translation>
    </message>
    <message>
        <source>La&amp;yout</source>
        <translation>レイアウト(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>レイアウト(&amp;L)</translation>
    </message>
    <message>
        <source>The site file is %1</source>
        <translation>サイトファイルは %1 です</translation>
    </message>
    <message>
        <source>This trace does not fit the example site, so it is analysed and not replayed.

%1.

To replay it, first open its own site, or make one with File &gt; New simulated site.</source>
        <translation>このトレースはサンプルのサイトに収まらないため、再生せずに分析します。

%1。

再生するには、先に対応するサイトを開くか、[ファイル] メニューから新しいシミュレーションサイトを作成してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::MetricsWriter</name>
    <message>
        <source>The metrics cannot be written. %1</source>
        <translation>メトリクスを書き込めません。%1</translation>
    </message>
</context>
<context>
    <name>tapeyard::MovePanel</name>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>%1, %1/slot/1 or %1/drive/0</source>
        <translation>%1、%1/slot/1、%1/drive/0 など</translation>
    </message>
    <message>
        <source>Move %1 to</source>
        <translation>%1 の移動先</translation>
    </message>
    <message>
        <source>Type a place, click one, or use the arrow keys.</source>
        <translation>場所を入力するか、クリックするか、矢印キーで選んでください。</translation>
    </message>
    <message>
        <source>Order the move (Enter)</source>
        <translation>移動を指示 (Enter)</translation>
    </message>
</context>
<context>
    <name>tapeyard::MoveQueue</name>
    <message>
        <source>All movement is stopped.</source>
        <translation>すべての移動が停止されています。</translation>
    </message>
</context>
<context>
    <name>tapeyard::OrderList</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Your moves</source>
        <translation>指示した移動</translation>
    </message>
    <message>
        <source>Your latest %1 moves of %2</source>
        <translation>指示した移動 (%2 件中、最新の %1 件)</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::PastPanel</name>
    <message>
        <source>&amp;Look at an earlier time…</source>
        <translation>過去の時点を表示(&amp;L)…</translation>
    </message>
    <message>
        <source>Return to no&amp;w</source>
        <translation>現在に戻る(&amp;W)</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>時刻指定…</translation>
    </message>
    <message>
        <source>Length of the timeline</source>
        <translation>タイムラインの長さ</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>直近 1 時間</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>直近 1 日</translation>
    </message>
    <message numerus="yes">
        <source>Last %Ln day(s)</source>
        <translation>
            <numerusform>直近 %Ln 日</numerusform>
        </translation>
    </message>
    <message>
        <source>Look at an earlier time</source>
        <translation>過去の時点を表示</translation>
    </message>
    <message>
        <source>A time of day such as 03:00, or a date and time:</source>
        <translation>03:00 のような時刻、または日時:</translation>
    </message>
    <message>
        <source>That is in the future.</source>
        <translation>未来の時刻です。</translation>
    </message>
    <message>
        <source>%1 is not a time such as 03:00 or %2.</source>
        <translation>%1 は 03:00 や %2 のような時刻ではありません。</translation>
    </message>
    <message>
        <source>This is for real libraries.</source>
        <translation>実機のライブラリ用の機能です。</translation>
    </message>
    <message>
        <source>This is now.</source>
        <translation>現在を表示しています。</translation>
    </message>
</context>
<context>
    <name>tapeyard::PastTimeline</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Drag back to see the floor as it was.
Bars are moves and requests, and triangles are alarms. Where it is hatched, Tapeyard was not running.</source>
        <translation>過去へドラッグすると、その時点のフロアを表示します。
棒は移動とリクエスト、三角形はアラームです。斜線部分では Tapeyard は動作していませんでした。</translation>
    </message>
</context>
<context>
    <name>tapeyard::PlanForm</name>
    <message>
        <source>optional</source>
        <translation>任意</translation>
    </message>
</context>
<context>
    <name>tapeyard::Plot</name>
    <message>
        <source>Chart</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>%1 (log scale)</source>
        <translation>%1 (対数目盛)</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReadDatasetDialog</name>
    <message>
        <source>Read columns</source>
        <translation>列の読み出し</translation>
    </message>
    <message>
        <source>The files of %1 are restored with their footers and the ticked columns. Their other columns cannot be read.</source>
        <translation>%1 のファイルをフッターと選択した列だけで復元します。他の列は読めません。</translation>
    </message>
    <message>
        <source>&amp;Read</source>
        <translation>読み出す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>出力先(&amp;I)</translation>
    </message>
    <message>
        <source>Restore the &amp;whole files instead</source>
        <translation>代わりにファイル全体を復元する(&amp;W)</translation>
    </message>
    <message>
        <source>Re&amp;place files that are already there</source>
        <translation>既存のファイルを置き換える(&amp;P)</translation>
    </message>
    <message>
        <source>Say which folder they are to go into.</source>
        <translation>出力先のフォルダを指定してください。</translation>
    </message>
    <message>
        <source>The files of %1 are restored byte for byte.</source>
        <translation>%1 のファイルをバイト単位で同一に復元します。</translation>
    </message>
</context>
<context>
    <name>tapeyard::RecallDialog</name>
    <message>
        <source>Recall</source>
        <translation>リコール</translation>
    </message>
    <message>
        <source>Each file keeps its path below the folder, and appears only once every byte has been checked. A folder&apos;s name recalls all that is in it.</source>
        <translation>各ファイルはパスを保ったままフォルダの下に置かれ、全バイトの検査が済んでから現れます。フォルダ名を指定すると、その中身をすべてリコールします。</translation>
    </message>
    <message>
        <source>&amp;Recall</source>
        <translation>リコール(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Files and folders</source>
        <translation>ファイルとフォルダ(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>出力先(&amp;I)</translation>
    </message>
    <message>
        <source>Re&amp;place files that are already there</source>
        <translation>既存のファイルを置き換える(&amp;P)</translation>
    </message>
    <message>
        <source>The newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>%1, of %2, %3</source>
        <translation>%1 (%2、%3)</translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <translation>バージョン(&amp;V)</translation>
    </message>
    <message>
        <source>Name at least one file or folder.</source>
        <translation>ファイルかフォルダを 1 つ以上指定してください。</translation>
    </message>
    <message>
        <source>Say which folder they are to go into.</source>
        <translation>出力先のフォルダを指定してください。</translation>
    </message>
    <message>
        <source>Or a cate&amp;gory</source>
        <translation>またはカテゴリ(&amp;G)</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>開始(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Before</source>
        <translation>終了(&amp;B)</translation>
    </message>
    <message>
        <source>Optional; such as 2026-03-01, in UTC</source>
        <translation>任意。例: 2026-03-01 (UTC)</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplayPanel</name>
    <message>
        <source>flat out</source>
        <translation>最高速</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>再生(&amp;P)</translation>
    </message>
    <message>
        <source>P&amp;revious event</source>
        <translation>前のイベント(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Next event</source>
        <translation>次のイベント(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Slower</source>
        <translation>遅く(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>速く(&amp;F)</translation>
    </message>
    <message>
        <source>Go to s&amp;tart</source>
        <translation>先頭へ(&amp;T)</translation>
    </message>
    <message>
        <source>Go to &amp;end</source>
        <translation>末尾へ(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Go to time…</source>
        <translation>時刻を指定(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Discard my actions</source>
        <translation>自分の操作を破棄(&amp;D)</translation>
    </message>
    <message>
        <source>Return to the run as it was loaded</source>
        <translation>シミュレーションを読み込み時の状態に戻します</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Site time for each real second. Pick a speed, or type any.</source>
        <translation>実時間 1 秒あたりに進むサイトの時間です。速度を選ぶか、入力してください。</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>ポリシー</translation>
    </message>
    <message>
        <source>Run the same requests under another policy</source>
        <translation>同じリクエストを別のポリシーで実行します</translation>
    </message>
    <message>
        <source>P&amp;olicy</source>
        <translation>ポリシー(&amp;O)</translation>
    </message>
    <message>
        <source>No simulated run is open.</source>
        <translation>シミュレーションが開かれていません。</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>This is real time.</source>
        <translation>実時間の速度です。</translation>
    </message>
    <message>
        <source>This is as fast as it goes.</source>
        <translation>これ以上速くできません。</translation>
    </message>
    <message>
        <source>You have not changed this run.</source>
        <translation>このシミュレーションは変更されていません。</translation>
    </message>
    <message>
        <source>This site has no requests. Open a trace, or generate some, from the File menu.</source>
        <translation>このサイトにはリクエストがありません。ファイルメニューからトレースを開くか、リクエストを生成してください。</translation>
    </message>
    <message>
        <source>Indexing the run: %1</source>
        <translation>索引を作成中: %1</translation>
    </message>
    <message numerus="yes">
        <source>Branched at %1 by %Ln action(s)</source>
        <translation>
            <numerusform>%Ln 件の操作により %1 で分岐</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln request(s)</source>
        <translation>
            <numerusform>リクエスト %Ln 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 at load %L2×</source>
        <translation>%1 (負荷 %L2×)</translation>
    </message>
    <message>
        <source>%1, generated with seed %2</source>
        <translation>%1 (シード %2 で生成)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%2 の%1</translation>
    </message>
    <message>
        <source>%1 is not a speed from 1 to 10,000,000.</source>
        <translation>%1 は 1～10,000,000 の速度ではありません。</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>時刻を指定</translation>
    </message>
    <message>
        <source>A time as the clock shows it, or since the first request, such as 3d12h:</source>
        <translation>時計の表示どおりの時刻、または最初のリクエストからの経過時間 (例: 3d12h):</translation>
    </message>
    <message>
        <source>%1. Whole run&apos;s response: mean %2, p95 %3, longest %4</source>
        <translation>%1。全体の応答時間: 平均 %2、p95 %3、最長 %4</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplaySession</name>
    <message numerus="yes">
        <source>The run branches here, so your %Ln later action(s) no longer happen.</source>
        <translation>
            <numerusform>ここで分岐するため、これより後の %Ln 件の操作は行われなくなります。</numerusform>
        </translation>
    </message>
    <message>
        <source>The replay went back to before this move.</source>
        <translation>リプレイがこの移動より前に戻りました。</translation>
    </message>
    <message>
        <source>The move had to turn back.</source>
        <translation>移動は途中で引き返しました。</translation>
    </message>
    <message>
        <source>The move was cancelled.</source>
        <translation>移動はキャンセルされました。</translation>
    </message>
    <message>
        <source>The settings are changed from this moment of the run.</source>
        <translation>シミュレーションのこの時点から設定を変更しました。</translation>
    </message>
</context>
<context>
    <name>tapeyard::ReplicateDialog</name>
    <message>
        <source>Replicate from %1</source>
        <translation>%1 から複製</translation>
    </message>
    <message>
        <source>Copy the &amp;selected file</source>
        <translation>選択したファイルをコピー(&amp;S)</translation>
    </message>
    <message>
        <source>Copy the &amp;hot files (%L1)</source>
        <translation>高熱度ファイル %L1 件をコピー(&amp;H)</translation>
    </message>
    <message numerus="yes">
        <source>Those that have been read at least %Ln time(s), and have no lasting copy yet.</source>
        <translation>
            <numerusform>%Ln 回以上読み取られ、永続コピーがまだないファイルです。</numerusform>
        </translation>
    </message>
    <message>
        <source>A copy goes to another cassette, in another archiver if one has room. It is never recycled.</source>
        <translation>コピーは別のカセットに作成されます。空きがあれば別のアーカイバが選ばれます。再利用で消されることはありません。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Reads</source>
        <translation>読み取り回数</translation>
    </message>
    <message>
        <source>Copies on</source>
        <translation>コピー先</translation>
    </message>
</context>
<context>
    <name>tapeyard::RequestsPage</name>
    <message>
        <source>&amp;Raise</source>
        <translation>優先(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Cancel…</source>
        <translation>キャンセル(&amp;C)…</translation>
    </message>
    <message>
        <source>Show its cassette on the &amp;Floor</source>
        <translation>カセットをフロアに表示(&amp;F)</translation>
    </message>
    <message>
        <source>Cancel…</source>
        <translation>キャンセル…</translation>
    </message>
    <message>
        <source>Show on the Floor</source>
        <translation>フロアに表示</translation>
    </message>
    <message>
        <source>Serve it before all others in its archiver</source>
        <translation>アーカイバ内で最優先に処理します</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>リクエスト</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>経過時間</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>replica</source>
        <translation>レプリカ</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>サイズ</translation>
    </message>
    <message>
        <source>Cassette</source>
        <translation>カセット</translation>
    </message>
    <message>
        <source>Where it stands</source>
        <translation>状況</translation>
    </message>
    <message>
        <source>copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>job</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>write</source>
        <translation>書き込み</translation>
    </message>
    <message>
        <source>read</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Raised, and waits: %1</source>
        <translation>優先、待機: %1</translation>
    </message>
    <message>
        <source>Waits: %1</source>
        <translation>待機: %1</translation>
    </message>
    <message>
        <source>%L1 being served</source>
        <translation>処理中 %L1</translation>
    </message>
    <message>
        <source>%L1 waiting</source>
        <translation>待ち %L1</translation>
    </message>
    <message>
        <source>the oldest for %1</source>
        <translation>最長の待ち %1</translation>
    </message>
    <message>
        <source>No request is open at this moment.</source>
        <translation>この時点で未完了のリクエストはありません。</translation>
    </message>
    <message>
        <source>Select a request on the Requests screen first.</source>
        <translation>先にリクエスト画面でリクエストを選択してください。</translation>
    </message>
    <message>
        <source>A drive has begun on it.</source>
        <translation>ドライブがすでに処理を始めています。</translation>
    </message>
    <message>
        <source>This is the engine&apos;s own request.</source>
        <translation>エンジン自身のリクエストです。</translation>
    </message>
    <message>
        <source>It is raised.</source>
        <translation>すでに優先されています。</translation>
    </message>
    <message>
        <source>It has no cassette.</source>
        <translation>対応するカセットがありません。</translation>
    </message>
    <message>
        <source>Cancel the request</source>
        <translation>リクエストをキャンセル</translation>
    </message>
    <message>
        <source>%1 will not be read for request %2.</source>
        <translation>リクエスト %2 の %1 は読み取られなくなります。</translation>
    </message>
    <message>
        <source>Do not read it</source>
        <translation>読み取らない</translation>
    </message>
    <message>
        <source>%L1 finished</source>
        <translation>完了 %L1 件</translation>
    </message>
    <message>
        <source>the last %L1 that finished</source>
        <translation>直近の完了 %L1 件</translation>
    </message>
    <message>
        <source>It has finished.</source>
        <translation>完了しています。</translation>
    </message>
    <message>
        <source>Search for a file&apos;s name</source>
        <translation>ファイル名で検索</translation>
    </message>
    <message>
        <source>Arrived</source>
        <translation>到着</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>所要時間</translation>
    </message>
    <message>
        <source>Finished in %1</source>
        <translation>%1 で完了</translation>
    </message>
    <message>
        <source>Finished from the cache</source>
        <translation>キャッシュから完了</translation>
    </message>
    <message>
        <source>Up to this moment, no file of such a name has been requested.</source>
        <translation>この時点までに、その名前のファイルは要求されていません。</translation>
    </message>
    <message>
        <source>%L1 waiting in the program in control</source>
        <translation>制御中のプログラムで待機中 %L1 件</translation>
    </message>
    <message>
        <source>mean %1, longest %2</source>
        <translation>平均 %1、最長 %2</translation>
    </message>
    <message>
        <source>No file of such a name is among the latest recalls.</source>
        <translation>最近のリコールに、そのような名前のファイルはありません。</translation>
    </message>
    <message>
        <source>Tapeyard&apos;s recalls show here. Its other jobs are on the Files screen.</source>
        <translation>ここには Tapeyard のリコールが表示されます。ほかのジョブはファイル画面にあります。</translation>
    </message>
    <message>
        <source>Replay &gt; Go to end searches the whole run.</source>
        <translation>リプレイ &gt; 末尾へ で、実行全体を検索できます。</translation>
    </message>
</context>
<context>
    <name>tapeyard::RunOpener</name>
    <message>
        <source>Reading the site and its requests…</source>
        <translation>サイトとリクエストを読み込んでいます…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>開いています</translation>
    </message>
    <message>
        <source>Cannot open</source>
        <translation>開けません</translation>
    </message>
    <message>
        <source>Skip bad rows</source>
        <translation>不正な行をスキップ</translation>
    </message>
    <message>
        <source>Name the encoding</source>
        <translation>エンコーディングの指定</translation>
    </message>
    <message>
        <source>There is not enough memory for this site and its requests.</source>
        <translation>このサイトとリクエストに必要なメモリが足りません。</translation>
    </message>
</context>
<context>
    <name>tapeyard::SecondLayoutView</name>
    <message>
        <source>&amp;Make the copies…</source>
        <translation>コピーを作成(&amp;M)…</translation>
    </message>
    <message>
        <source>Categories</source>
        <translation>カテゴリ</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>The files of %1 are copied to cassettes of their own. Each category needs a labelled cassette that is empty, or that it has already.</source>
        <translation>%1 のファイルを専用のカセットにコピーします。カテゴリごとに、空またはそのカテゴリ用のラベル付きカセットが必要です。</translation>
    </message>
    <message>
        <source>Where the shares come from</source>
        <translation>割合の取得元</translation>
    </message>
    <message>
        <source>Shares typed in here</source>
        <translation>ここに入力した割合</translation>
    </message>
    <message>
        <source>This site&apos;s catalogue</source>
        <translation>このサイトのカタログ</translation>
    </message>
    <message>
        <source>What to copy</source>
        <translation>コピーの対象</translation>
    </message>
    <message>
        <source>The best within a budget</source>
        <translation>予算内で最善のもの</translation>
    </message>
    <message>
        <source>The first categories</source>
        <translation>先頭のカテゴリ</translation>
    </message>
    <message>
        <source>Re-lay a safety copy</source>
        <translation>予備コピーを再配置</translation>
    </message>
    <message>
        <source>Second layout</source>
        <translation>第 2 レイアウト</translation>
    </message>
    <message>
        <source>Data in order of time is slow to read by category. Small categories are cheap to copy to cassettes of their own.</source>
        <translation>時系列順のデータをカテゴリ別に読むには時間がかかります。小さなカテゴリなら、少ない容量で専用カセットにコピーできます。</translation>
    </message>
    <message>
        <source>Only a real or virtual library has a catalogue.</source>
        <translation>カタログがあるのは実機または仮想のライブラリだけです。</translation>
    </message>
    <message>
        <source>Plan from this site&apos;s catalogue first.</source>
        <translation>先にこのサイトのカタログから計画してください。</translation>
    </message>
    <message>
        <source>The plan copies nothing.</source>
        <translation>この計画では何もコピーされません。</translation>
    </message>
</context>
<context>
    <name>tapeyard::SectionTable</name>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Select a row first.</source>
        <translation>先に行を選択してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::SettingsDialog</name>
    <message>
        <source>&amp;Notify the desktop of each new alarm</source>
        <translation>新しいアラームをデスクトップに通知(&amp;N)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>&amp;Policy</source>
        <translation>ポリシー(&amp;P)</translation>
    </message>
    <message>
        <source>A&amp;larms and history</source>
        <translation>アラームと履歴(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;This console</source>
        <translation>このコンソール(&amp;T)</translation>
    </message>
    <message>
        <source>For the log</source>
        <translation>ログに記録されます</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>適用(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>理由(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Send a test alarm</source>
        <translation>テストアラームを送信(&amp;S)</translation>
    </message>
    <message>
        <source>These are yours, whichever real site is open. A simulated site sends nothing.</source>
        <translation>ユーザー個人の設定で、どの実サイトを開いても適用されます。シミュレーションサイトでは何も送信しません。</translation>
    </message>
    <message>
        <source>&amp;Command for each new alarm</source>
        <translation>新しいアラームごとのコマンド(&amp;C)</translation>
    </message>
    <message>
        <source>It runs without a shell. {priority}, {key}, {text} and {site} are filled in.</source>
        <translation>シェルを介さずに実行します。{priority}、{key}、{text}、{site} は値に置き換えられます。</translation>
    </message>
    <message>
        <source>Prometheus &amp;metrics file</source>
        <translation>Prometheus メトリクスファイル(&amp;M)</translation>
    </message>
    <message>
        <source>It is replaced every 15 seconds.</source>
        <translation>15 秒ごとに置き換えられます。</translation>
    </message>
    <message>
        <source>Tick the box or give a command first.</source>
        <translation>先にチェックを入れるか、コマンドを指定してください。</translation>
    </message>
    <message>
        <source>Changes apply at once, are logged, and last until the site file&apos;s own value changes. Migration and replication run only under automatic control.</source>
        <translation>変更はすぐに適用されてログに記録され、サイトファイル側の値が変わるまで有効です。マイグレーションと複製は、制御が自動の場合のみ実行されます。</translation>
    </message>
    <message>
        <source>Changes apply from this moment of the run, and are logged. The site file stays as it is.</source>
        <translation>変更はシミュレーションのこの時点から適用され、ログに記録されます。サイトファイルは変更されません。</translation>
    </message>
    <message>
        <source>To be changed: %1</source>
        <translation>変更内容: %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::ShelveDialog</name>
    <message numerus="yes">
        <source>Shelve %Ln alarm(s)</source>
        <translation>
            <numerusform>%Ln 件のアラームを保留</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hour(s)</source>
        <translation>
            <numerusform>%Ln 時間</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln day(s)</source>
        <translation>
            <numerusform>%Ln 日</numerusform>
        </translation>
    </message>
    <message>
        <source>For whoever has the next shift</source>
        <translation>次の担当者への申し送り</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>A shelved alarm does not count, and is not shown on the Floor. If its cause is still there when the time is up, it must be acknowledged again.</source>
        <translation>保留中のアラームは件数に含まれず、フロアにも表示されません。期限が来ても原因が残っている場合は、再度確認が必要です。</translation>
    </message>
    <message>
        <source>&amp;For</source>
        <translation>期間(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>理由(&amp;R)</translation>
    </message>
</context>
<context>
    <name>tapeyard::SiteEditor</name>
    <message>
        <source>New site</source>
        <translation>新規サイト</translation>
    </message>
    <message>
        <source>Archivers</source>
        <translation>アーカイバ</translation>
    </message>
    <message>
        <source>Archivers, row %1</source>
        <translation>アーカイバ、%1 行目</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>台数</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>スロット</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>ドライブ</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Wagons; with none, the archivers form a chain</source>
        <translation>ワゴン (指定がなければアーカイバを一列に連結)</translation>
    </message>
    <message>
        <source>Wagons, row %1</source>
        <translation>ワゴン、%1 行目</translation>
    </message>
    <message>
        <source>From</source>
        <translation>接続元</translation>
    </message>
    <message>
        <source>To</source>
        <translation>接続先</translation>
    </message>
    <message>
        <source>New simulated site</source>
        <translation>新規シミュレーションサイト</translation>
    </message>
    <message>
        <source>Edit the simulated site</source>
        <translation>シミュレーションサイトの編集</translation>
    </message>
    <message>
        <source>&amp;Save and open…</source>
        <translation>保存して開く(&amp;S)…</translation>
    </message>
    <message>
        <source>Timed events are kept. Comments are not, so save a commented file under a new name.</source>
        <translation>時刻指定のイベントは保持されます。コメントは失われるため、コメント付きのファイルは別名で保存してください。</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>サイトの保存</translation>
    </message>
    <message>
        <source>Sites (*.toml)</source>
        <translation>サイト (*.toml)</translation>
    </message>
    <message>
        <source>Drive model</source>
        <translation>ドライブのモデル</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>ポリシー</translation>
    </message>
    <message>
        <source>Rate of requests</source>
        <translation>リクエスト頻度</translation>
    </message>
    <message>
        <source>Number of requests</source>
        <translation>リクエスト数</translation>
    </message>
    <message>
        <source>Disk cache</source>
        <translation>ディスクキャッシュ</translation>
    </message>
    <message>
        <source>Wagon&apos;s trip</source>
        <translation>ワゴンの走行時間</translation>
    </message>
    <message>
        <source>The file&apos;s other keys</source>
        <translation>ファイルのその他のキー</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>例: %1</translation>
    </message>
    <message>
        <source>the default</source>
        <translation>既定値</translation>
    </message>
    <message>
        <source>The site</source>
        <translation>サイト</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>アーカイバ %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln slot(s)</source>
        <translation>
            <numerusform>スロット %Ln 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln drive(s)</source>
        <translation>
            <numerusform>ドライブ %Ln 台</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wagon(s)</source>
        <translation>
            <numerusform>ワゴン %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>room for %1</source>
        <translation>容量 %1</translation>
    </message>
    <message>
        <source>Robot&apos;s time to a cassette</source>
        <translation>ロボットがカセットまで動く時間</translation>
    </message>
    <message>
        <source>Robot&apos;s time to carry it</source>
        <translation>ロボットがカセットを運ぶ時間</translation>
    </message>
</context>
<context>
    <name>tapeyard::SiteTitle</name>
    <message>
        <source>REPLAY · simulated</source>
        <translation>リプレイ · シミュレーション</translation>
    </message>
    <message>
        <source>SIMULATED</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>THE PAST</source>
        <translation>過去</translation>
    </message>
    <message>
        <source>LIVE · watching</source>
        <translation>ライブ · 監視中</translation>
    </message>
    <message>
        <source>LIVE · in control</source>
        <translation>ライブ · 制御中</translation>
    </message>
    <message>
        <source>LIVE · automatic</source>
        <translation>ライブ · 自動</translation>
    </message>
</context>
<context>
    <name>tapeyard::StartPage</name>
    <message>
        <source>Your own site</source>
        <translation>自分のサイト</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使ったファイル</translation>
    </message>
    <message>
        <source>Simulated examples</source>
        <translation>シミュレーションのサンプル</translation>
    </message>
    <message>
        <source>The sites and traces that you open will be listed here.</source>
        <translation>開いたサイトとトレースがここに表示されます。</translation>
    </message>
</context>
<context>
    <name>tapeyard::StripingView</name>
    <message>
        <source>Upload from tape</source>
        <translation>テープからのアップロード</translation>
    </message>
    <message>
        <source>Retrieval for playback</source>
        <translation>再生のための読み出し</translation>
    </message>
    <message>
        <source>&amp;Export the order on tape…</source>
        <translation>テープ上の順序をエクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Fragment 3.1 is part 1 of subobject 3. The faint cells are those that the other side uses meanwhile.</source>
        <translation>フラグメント 3.1 はサブオブジェクト 3 のパート 1 です。薄いセルはその間にもう一方が使います。</translation>
    </message>
    <message>
        <source>Export the order on tape</source>
        <translation>テープ上の順序のエクスポート</translation>
    </message>
    <message>
        <source>order</source>
        <translation>order</translation>
    </message>
    <message>
        <source>Staggered striping</source>
        <translation>スタッガードストライピング</translation>
    </message>
    <message>
        <source>The plan</source>
        <translation>計画</translation>
    </message>
    <message>
        <source>Order on tape: %1 …</source>
        <translation>テープ上の順序: %1 …</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 を書き出しました。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>書き込み中…</translation>
    </message>
    <message>
        <source>There is no plan for these figures.</source>
        <translation>この値では計画を作れません。</translation>
    </message>
</context>
<context>
    <name>tapeyard::TapePanel</name>
    <message>
        <source>Heat trend and tape map</source>
        <translation>熱度の推移とテープマップ</translation>
    </message>
    <message>
        <source>Heat, last %1</source>
        <translation>熱度 (直近 %1)</translation>
    </message>
    <message>
        <source>peak %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>Tape map</source>
        <translation>テープマップ</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>未使用</translation>
    </message>
    <message>
        <source>originals</source>
        <translation>オリジナル</translation>
    </message>
    <message>
        <source>where its data lies is not known</source>
        <translation>データの位置は不明</translation>
    </message>
    <message>
        <source>%1 of replicas</source>
        <translation>レプリカ %1</translation>
    </message>
    <message>
        <source>replica zone</source>
        <translation>レプリカ領域</translation>
    </message>
    <message>
        <source>Lasting copy of %1</source>
        <translation>%1 の永続コピー</translation>
    </message>
    <message>
        <source>Replica of %1</source>
        <translation>%1 のレプリカ</translation>
    </message>
    <message>
        <source>%1 at %2, heat %3</source>
        <translation>%1 (位置 %2)、熱度 %3</translation>
    </message>
</context>
<context>
    <name>tapeyard::TimelineView</name>
    <message>
        <source>%1 / h</source>
        <translation>%1/時</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <translation>到着</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Migrations</source>
        <translation>移送</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>%1 超</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>tapeyard::TuningForm</name>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>Sets all that follows.</source>
        <translation>以下の項目をまとめて設定します。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>処理順序</translation>
    </message>
    <message>
        <source>Which waiting request is served next.</source>
        <translation>待ちリクエストのうち、どれを次に処理するかです。</translation>
    </message>
    <message>
        <source>Dismount</source>
        <translation>アンマウント</translation>
    </message>
    <message>
        <source>When a cassette leaves its drive.</source>
        <translation>カセットをドライブから出すタイミングです。</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>効率</translation>
    </message>
    <message>
        <source>The share of a time slice in which data flows.</source>
        <translation>タイムスライスのうち、データを転送する時間の割合です。</translation>
    </message>
    <message>
        <source>Foreground migration</source>
        <translation>フォアグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>A requested cassette may go to a free drive elsewhere.</source>
        <translation>リクエストされたカセットを、ほかの空きドライブへ送れるようにします。</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>How that drive is chosen.</source>
        <translation>そのドライブの選び方です。</translation>
    </message>
    <message>
        <source>Foreground reach</source>
        <translation>フォアグラウンドの範囲</translation>
    </message>
    <message>
        <source>The most wagons on its way.</source>
        <translation>経由するワゴン数の上限です。</translation>
    </message>
    <message>
        <source>Background migration</source>
        <translation>バックグラウンドマイグレーション</translation>
    </message>
    <message>
        <source>Idle machines even out heat and free slots.</source>
        <translation>待機中の機器で熱度と空きスロットを平準化します。</translation>
    </message>
    <message>
        <source>Emphasis</source>
        <translation>重点</translation>
    </message>
    <message>
        <source>Which imbalance is mended first.</source>
        <translation>どちらの偏りを先に解消するかです。</translation>
    </message>
    <message>
        <source>Background reach</source>
        <translation>バックグラウンドの範囲</translation>
    </message>
    <message>
        <source>Heat threshold</source>
        <translation>熱度のしきい値</translation>
    </message>
    <message>
        <source>The difference in heat that starts it.</source>
        <translation>開始のきっかけとなる熱度の差です。</translation>
    </message>
    <message>
        <source>Slot threshold</source>
        <translation>スロットのしきい値</translation>
    </message>
    <message>
        <source>The difference in free slots that starts it.</source>
        <translation>開始の条件となる空きスロット数の差です。</translation>
    </message>
    <message>
        <source>Replication</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Hot files are copied from the cache, if the site has one.</source>
        <translation>サイトにキャッシュがあれば、そこから高熱度ファイルをコピーします。</translation>
    </message>
    <message>
        <source>Hot after</source>
        <translation>高熱度の基準</translation>
    </message>
    <message>
        <source>The reads that make a file hot.</source>
        <translation>ファイルを高熱度とみなす読み取り回数です。</translation>
    </message>
    <message>
        <source>Long queue</source>
        <translation>待ち行列過多</translation>
    </message>
    <message>
        <source>Waiting requests for each working drive.</source>
        <translation>稼働ドライブあたりの待ちリクエスト数です。</translation>
    </message>
    <message>
        <source>Heat imbalance</source>
        <translation>熱度の偏り</translation>
    </message>
    <message>
        <source>The hottest archiver against the mean.</source>
        <translation>最も熱度の高いアーカイバと平均との比です。</translation>
    </message>
    <message>
        <source>Free slots</source>
        <translation>空きスロット</translation>
    </message>
    <message>
        <source>Fewer in the whole site raise an alarm. 0 turns it off.</source>
        <translation>サイト全体でこれを下回るとアラームを出します。0 で無効になります。</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>遅延</translation>
    </message>
    <message>
        <source>How long those three must last, as in 5min.</source>
        <translation>上の 3 つの状態がこの時間続くとアラームを出します (例: 5min)。</translation>
    </message>
    <message>
        <source>Stuck move</source>
        <translation>移動の停滞</translation>
    </message>
    <message>
        <source>How long a move may get no further.</source>
        <translation>移動が進まない状態を許容する時間です。</translation>
    </message>
    <message>
        <source>Keep the history for</source>
        <translation>履歴の保持期間</translation>
    </message>
    <message>
        <source>Of a real site, as in 90d. Older entries are deleted for good.</source>
        <translation>実サイトの場合 (例: 90d)。これより古い記録は完全に削除されます。</translation>
    </message>
    <message>
        <source>In a site file: %1</source>
        <translation>サイトファイルでは: %1</translation>
    </message>
</context>
<context>
    <name>tapeyard::WallBoard</name>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待ち</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>応答時間</translation>
    </message>
    <message>
        <source>Drives loaded</source>
        <translation>ロード済みドライブ</translation>
    </message>
    <message>
        <source>%L1 / %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Accesses, last hour</source>
        <translation>アクセス (直近 1 時間)</translation>
    </message>
    <message>
        <source>Drives busy</source>
        <translation>使用中ドライブ</translation>
    </message>
    <message>
        <source>All movement is stopped.</source>
        <translation>すべての移動が停止されています。</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>ほか %L1 件</translation>
    </message>
    <message>
        <source>Alarms may be missing</source>
        <translation>アラームが欠けている可能性があります</translation>
    </message>
    <message>
        <source>No alarms</source>
        <translation>アラームなし</translation>
    </message>
    <message>
        <source>%1 is out of service</source>
        <translation>%1 は運用停止中です</translation>
    </message>
</context>
<context>
    <name>tapeyard::WallWindow</name>
    <message>
        <source>Tapeyard wall</source>
        <translation>Tapeyard ウォール</translation>
    </message>
    <message>
        <source>NO DATA</source>
        <translation>データなし</translation>
    </message>
    <message>
        <source>Opening the site…</source>
        <translation>サイトを開いています…</translation>
    </message>
    <message>
        <source>Trying again. %1</source>
        <translation>再試行しています。%1</translation>
    </message>
    <message>
        <source>STALE DATA</source>
        <translation>データ更新停止</translation>
    </message>
    <message>
        <source>Nothing has come for %1.</source>
        <translation>%1の間、データが届いていません。</translation>
    </message>
    <message numerus="yes">
        <source>%Ln archiver(s)</source>
        <translation>
            <numerusform>アーカイバ %Ln 台</numerusform>
        </translation>
    </message>
    <message>
        <source>Not read yet: %1. Still trying.</source>
        <translation>未取得: %1。再試行中です。</translation>
    </message>
    <message>
        <source>Last read %1 ago: %2. Still trying.</source>
        <translation>最終取得は %1前: %2。再試行中です。</translation>
    </message>
    <message>
        <source>This display only watches. Press Escape to close it.</source>
        <translation>この画面は監視専用です。Escape キーで閉じます。</translation>
    </message>
</context>
<context>
    <name>tapeyard::WhatIfActions</name>
    <message>
        <source>Simulate &amp;failure</source>
        <translation>故障をシミュレーション(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Drain archiver</source>
        <translation>アーカイバをドレイン(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Add archiver…</source>
        <translation>アーカイバを追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Add an empty archiver, with a wagon to one that is there</source>
        <translation>空のアーカイバを追加し、既存のアーカイバとワゴンで結びます</translation>
    </message>
    <message>
        <source>This is for simulated sites.</source>
        <translation>シミュレーションサイト用の機能です。</translation>
    </message>
    <message>
        <source>Simulate &amp;repair</source>
        <translation>修理をシミュレーション(&amp;R)</translation>
    </message>
    <message>
        <source>Repair robot</source>
        <translation>ロボットを修理</translation>
    </message>
    <message>
        <source>Fail robot</source>
        <translation>ロボットを故障させる</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修理</translation>
    </message>
    <message>
        <source>Simulate failure</source>
        <translation>故障させる</translation>
    </message>
    <message>
        <source>Select a drive, a wagon or an archiver first.</source>
        <translation>先にドライブ、ワゴン、アーカイバのいずれかを選択してください。</translation>
    </message>
    <message>
        <source>Stop &amp;draining</source>
        <translation>ドレインを中止(&amp;D)</translation>
    </message>
    <message>
        <source>Stop draining</source>
        <translation>ドレイン中止</translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>ドレイン</translation>
    </message>
    <message>
        <source>Let the archiver take cassettes again</source>
        <translation>アーカイバがカセットを再び受け入れるようにします</translation>
    </message>
    <message>
        <source>Move all its cassettes to other archivers</source>
        <translation>すべてのカセットをほかのアーカイバへ移動します</translation>
    </message>
    <message>
        <source>No wagon leads from this archiver.</source>
        <translation>このアーカイバから出るワゴンはありません。</translation>
    </message>
    <message>
        <source>Select an archiver first.</source>
        <translation>先にアーカイバを選択してください。</translation>
    </message>
    <message>
        <source>Drain archiver</source>
        <translation>アーカイバのドレイン</translation>
    </message>
    <message numerus="yes">
        <source>%Ln cassette(s) will stay in %1, being pinned or having no free slot to go to. Add an archiver to make room.</source>
        <translation>
            <numerusform>%Ln 巻のカセットは、固定されているか移動先の空きスロットがないため、%1 に残ります。空きを作るにはアーカイバを追加してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>Drain anyway</source>
        <translation>それでもドレイン</translation>
    </message>
</context>
<context>
    <name>tapeyard::WorkloadPage</name>
    <message>
        <source>&amp;Analyse a trace…</source>
        <translation>トレースを分析(&amp;A)…</translation>
    </message>
    <message>
        <source>Columns and &amp;options…</source>
        <translation>列とオプション(&amp;O)…</translation>
    </message>
    <message>
        <source>Analyse this &amp;site&apos;s requests</source>
        <translation>このサイトのリクエストを分析(&amp;S)</translation>
    </message>
    <message>
        <source>Ca&amp;ncel</source>
        <translation>キャンセル(&amp;N)</translation>
    </message>
    <message>
        <source>Export a &amp;PDF report…</source>
        <translation>PDF レポートをエクスポート(&amp;P)…</translation>
    </message>
    <message>
        <source>Open a site, or a trace by itself, to have its requests explained.</source>
        <translation>サイトまたはトレース単体を開くと、そのリクエストを分析できます。</translation>
    </message>
    <message>
        <source>Analyse a trace…</source>
        <translation>トレースを分析…</translation>
    </message>
    <message>
        <source>Columns and options…</source>
        <translation>列とオプション…</translation>
    </message>
    <message>
        <source>This site&apos;s requests</source>
        <translation>このサイトのリクエスト</translation>
    </message>
    <message>
        <source>PDF report…</source>
        <translation>PDF レポート…</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>分析の進捗</translation>
    </message>
    <message>
        <source>Workload</source>
        <translation>ワークロード</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析をキャンセルしました。</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>キャンセルしました。</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>レポートのエクスポート</translation>
    </message>
    <message>
        <source>workload</source>
        <translation>ワークロード</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>レポートを書き出しています…</translation>
    </message>
    <message>
        <source>Export the chart</source>
        <translation>グラフのエクスポート</translation>
    </message>
    <message>
        <source>Reading and analysing the requests…</source>
        <translation>リクエストを読み込んで分析しています…</translation>
    </message>
    <message>
        <source>As of %1.</source>
        <translation>%1 時点の内容です。</translation>
    </message>
    <message>
        <source>There is not enough memory for these requests.</source>
        <translation>これらのリクエストを扱うにはメモリが足りません。</translation>
    </message>
    <message>
        <source>These requests do not come from a trace.</source>
        <translation>これらのリクエストはトレースのものではありません。</translation>
    </message>
    <message>
        <source>Open a site first.</source>
        <translation>先にサイトを開いてください。</translation>
    </message>
    <message>
        <source>Nothing is running.</source>
        <translation>実行中の処理はありません。</translation>
    </message>
    <message>
        <source>Nothing has been analysed yet.</source>
        <translation>まだ何も分析していません。</translation>
    </message>
    <message>
        <source>A report is being written.</source>
        <translation>レポートを書き出し中です。</translation>
    </message>
</context>
<context>
    <name>tapeyard::WrapLane</name>
    <message>
        <source>reading %1, seeking %2</source>
        <translation>読み出し %1、シーク %2</translation>
    </message>
    <message>
        <source>seeking %1</source>
        <translation>シーク %1</translation>
    </message>
    <message>
        <source>reading %1</source>
        <translation>読み出し %1</translation>
    </message>
    <message>
        <source>time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Wrap %1</source>
        <translation>ラップ %1</translation>
    </message>
    <message>
        <source>%1, file %2</source>
        <translation>%1、ファイル %2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1: %2、%3</translation>
    </message>
</context>
<context>
    <name>tapeyard::WriteDatasetDialog</name>
    <message>
        <source>Write a dataset</source>
        <translation>データセットの書き込み</translation>
    </message>
    <message>
        <source>The Parquet files in the folder are copied to tape, and each wrap&apos;s worth is grouped by column. Those that the dataset has already are left out.</source>
        <translation>フォルダ内の Parquet ファイルをテープにコピーし、1 ラップ分ごとに列でまとめます。データセットにすでにあるものは除きます。</translation>
    </message>
    <message>
        <source>&amp;Write</source>
        <translation>書き込む(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Dataset</source>
        <translation>データセット(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>コピー元(&amp;F)</translation>
    </message>
    <message>
        <source>Say which folder holds the files.</source>
        <translation>ファイルのあるフォルダを指定してください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::live::LiveSession</name>
    <message>
        <source>The site changed shape at that moment, so nothing was done. Please try again.</source>
        <translation>ちょうどサイトの構成が変わったため、何も実行されませんでした。もう一度お試しください。</translation>
    </message>
</context>
<context>
    <name>tapeyard::live::RelayServer</name>
    <message>
        <source>The program in control is another version of Tapeyard.</source>
        <translation>制御中のプログラムは別のバージョンの Tapeyard です。</translation>
    </message>
    <message>
        <source>The program in control ended before it had answered. The status shows how far it got.</source>
        <translation>制御中のプログラムが応答する前に終了しました。どこまで進んだかは status で確認できます。</translation>
    </message>
</context>
</TS>
