source $env(TEST_SUPPORT)/check.tcl
load [lindex $argv 0] Zlib
lassign {1 2 4 8 16 32} RAW ZLIB GZIP AUTO DEFLATE INFLATE
set text [string repeat "row, " 3]boat

check "checksums" {z sums $text}
check "compressing" {list [binary encode hex [z deflate $RAW $text]] [zlib decompress [z deflate $ZLIB $text]]}
check "either header is recognized" {lmap way {compress gzip} {z inflate $AUTO [zlib $way $text]}}
check "a gzip header" {dict filter [z header [z deflate $GZIP $text {filename song.txt}]] key filename size}
check "damaged data" {z inflate $ZLIB nonsense}
check "a stream has a command" {set command [z open $DEFLATE $ZLIB]}
check "compressing in pieces" {z put "row, " 0; $command put boat; z put ! 4; zlib decompress [string range [z get -1] 1 end]}
check "closing deletes the command" {z close; info commands $command}
check "decompressing in pieces" {z open $INFLATE $ZLIB; z put [zlib compress $text] 0; list [z get 4] [z get -1] [z state]}
check "nothing may follow the end" {z put more 0}
check "until a reset" {z reset; z put [zlib compress again] 0; list [z get -1] [z close]}
check "a dictionary" {
    z open $DEFLATE $ZLIB; z dictionary "row, boat"; z put $text 4
    set packed [string range [z get -1] 1 end]
    z close
    z open $INFLATE $ZLIB; z dictionary "row, boat"; z put $packed 0
    list [z get -1] [z close]
}
