format 1
# Japanese inflection, model-written. Kunrei and Hepburn spellings are both listed, and
# an ending with `_` is the same form typed with a hyphen: tabe-ta, home-rare-ta.

class negated licenses=negative

paradigm vowel-stem -ru form=present
paradigm vowel-stem -_ru form=present
paradigm vowel-stem -ta form=past
paradigm vowel-stem -_ta form=past
paradigm vowel-stem -nai form=present negated
paradigm vowel-stem -_nai form=present negated
paradigm vowel-stem -nakatta form=past negated
paradigm vowel-stem -_nakatta form=past negated
paradigm vowel-stem -_nakat_ta form=past negated
paradigm vowel-stem -masu form=present
paradigm vowel-stem -_masu form=present
paradigm vowel-stem -masita form=past
paradigm vowel-stem -_masita form=past
paradigm vowel-stem -mashita form=past
paradigm vowel-stem -_mashita form=past
paradigm vowel-stem -masen form=present negated
paradigm vowel-stem -masen_desita form=past negated
paradigm vowel-stem -masen_deshita form=past negated
paradigm vowel-stem -te form=bare
paradigm vowel-stem -_te form=bare
paradigm vowel-stem -teiru form=present
paradigm vowel-stem -teita form=past
paradigm vowel-stem -rareru form=finite passive=only
paradigm vowel-stem -_rare_ru form=finite passive=only
paradigm vowel-stem -rareta form=finite passive=only
paradigm vowel-stem -_rare_ta form=finite passive=only
paradigm vowel-stem -raremasita form=finite passive=only
paradigm vowel-stem -raremashita form=finite passive=only

paradigm w-stem -u form=present
paradigm w-stem -tta form=past
paradigm w-stem -t_ta form=past
paradigm w-stem -wanai form=present negated
paradigm w-stem -wa_nai form=present negated
paradigm w-stem -wanakatta form=past negated
paradigm w-stem -wa_nakatta form=past negated
paradigm w-stem -wa_nakat_ta form=past negated
paradigm w-stem -imasu form=present
paradigm w-stem -i_masu form=present
paradigm w-stem -imasita form=past
paradigm w-stem -i_masita form=past
paradigm w-stem -imashita form=past
paradigm w-stem -i_mashita form=past
paradigm w-stem -imasen form=present negated
paradigm w-stem -imasen_desita form=past negated
paradigm w-stem -imasen_deshita form=past negated
paradigm w-stem -tte form=bare
paradigm w-stem -t_te form=bare
paradigm w-stem -tteiru form=present
paradigm w-stem -tteita form=past
paradigm w-stem -wareru form=finite passive=only
paradigm w-stem -w_are_ru form=finite passive=only
paradigm w-stem -wareta form=finite passive=only
paradigm w-stem -w_are_ta form=finite passive=only
paradigm w-stem -waremasita form=finite passive=only
paradigm w-stem -waremashita form=finite passive=only

paradigm k-stem -ku form=present
paradigm k-stem -ita form=past
paradigm k-stem -i_ta form=past
paradigm k-stem -kanai form=present negated
paradigm k-stem -ka_nai form=present negated
paradigm k-stem -kanakatta form=past negated
paradigm k-stem -ka_nakatta form=past negated
paradigm k-stem -ka_nakat_ta form=past negated
paradigm k-stem -kimasu form=present
paradigm k-stem -ki_masu form=present
paradigm k-stem -kimasita form=past
paradigm k-stem -ki_masita form=past
paradigm k-stem -kimashita form=past
paradigm k-stem -ki_mashita form=past
paradigm k-stem -kimasen form=present negated
paradigm k-stem -kimasen_desita form=past negated
paradigm k-stem -kimasen_deshita form=past negated
paradigm k-stem -ite form=bare
paradigm k-stem -i_te form=bare
paradigm k-stem -iteiru form=present
paradigm k-stem -iteita form=past
paradigm k-stem -kareru form=finite passive=only
paradigm k-stem -k_are_ru form=finite passive=only
paradigm k-stem -kareta form=finite passive=only
paradigm k-stem -k_are_ta form=finite passive=only
paradigm k-stem -karemasita form=finite passive=only
paradigm k-stem -karemashita form=finite passive=only

paradigm g-stem -gu form=present
paradigm g-stem -ida form=past
paradigm g-stem -i_da form=past
paradigm g-stem -ganai form=present negated
paradigm g-stem -ga_nai form=present negated
paradigm g-stem -ganakatta form=past negated
paradigm g-stem -ga_nakatta form=past negated
paradigm g-stem -ga_nakat_ta form=past negated
paradigm g-stem -gimasu form=present
paradigm g-stem -gi_masu form=present
paradigm g-stem -gimasita form=past
paradigm g-stem -gi_masita form=past
paradigm g-stem -gimashita form=past
paradigm g-stem -gi_mashita form=past
paradigm g-stem -gimasen form=present negated
paradigm g-stem -gimasen_desita form=past negated
paradigm g-stem -gimasen_deshita form=past negated
paradigm g-stem -ide form=bare
paradigm g-stem -i_de form=bare
paradigm g-stem -ideiru form=present
paradigm g-stem -ideita form=past
paradigm g-stem -gareru form=finite passive=only
paradigm g-stem -g_are_ru form=finite passive=only
paradigm g-stem -gareta form=finite passive=only
paradigm g-stem -g_are_ta form=finite passive=only
paradigm g-stem -garemasita form=finite passive=only
paradigm g-stem -garemashita form=finite passive=only

paradigm s-stem -su form=present
paradigm s-stem -sita form=past
paradigm s-stem -si_ta form=past
paradigm s-stem -shita form=past
paradigm s-stem -shi_ta form=past
paradigm s-stem -sanai form=present negated
paradigm s-stem -sa_nai form=present negated
paradigm s-stem -sanakatta form=past negated
paradigm s-stem -sa_nakatta form=past negated
paradigm s-stem -sa_nakat_ta form=past negated
paradigm s-stem -simasu form=present
paradigm s-stem -si_masu form=present
paradigm s-stem -shimasu form=present
paradigm s-stem -shi_masu form=present
paradigm s-stem -simasita form=past
paradigm s-stem -si_masita form=past
paradigm s-stem -simashita form=past
paradigm s-stem -si_mashita form=past
paradigm s-stem -shimasita form=past
paradigm s-stem -shi_masita form=past
paradigm s-stem -shimashita form=past
paradigm s-stem -shi_mashita form=past
paradigm s-stem -simasen form=present negated
paradigm s-stem -shimasen form=present negated
paradigm s-stem -simasen_desita form=past negated
paradigm s-stem -simasen_deshita form=past negated
paradigm s-stem -shimasen_desita form=past negated
paradigm s-stem -shimasen_deshita form=past negated
paradigm s-stem -site form=bare
paradigm s-stem -si_te form=bare
paradigm s-stem -shite form=bare
paradigm s-stem -shi_te form=bare
paradigm s-stem -siteiru form=present
paradigm s-stem -siteita form=past
paradigm s-stem -shiteiru form=present
paradigm s-stem -shiteita form=past
paradigm s-stem -sareru form=finite passive=only
paradigm s-stem -s_are_ru form=finite passive=only
paradigm s-stem -sareta form=finite passive=only
paradigm s-stem -s_are_ta form=finite passive=only
paradigm s-stem -saremasita form=finite passive=only
paradigm s-stem -saremashita form=finite passive=only

paradigm t-stem -tu form=present
paradigm t-stem -tsu form=present
paradigm t-stem -tta form=past
paradigm t-stem -t_ta form=past
paradigm t-stem -tanai form=present negated
paradigm t-stem -ta_nai form=present negated
paradigm t-stem -tanakatta form=past negated
paradigm t-stem -ta_nakatta form=past negated
paradigm t-stem -ta_nakat_ta form=past negated
paradigm t-stem -timasu form=present
paradigm t-stem -ti_masu form=present
paradigm t-stem -chimasu form=present
paradigm t-stem -chi_masu form=present
paradigm t-stem -timasita form=past
paradigm t-stem -ti_masita form=past
paradigm t-stem -timashita form=past
paradigm t-stem -ti_mashita form=past
paradigm t-stem -chimasita form=past
paradigm t-stem -chi_masita form=past
paradigm t-stem -chimashita form=past
paradigm t-stem -chi_mashita form=past
paradigm t-stem -timasen form=present negated
paradigm t-stem -chimasen form=present negated
paradigm t-stem -timasen_desita form=past negated
paradigm t-stem -timasen_deshita form=past negated
paradigm t-stem -chimasen_desita form=past negated
paradigm t-stem -chimasen_deshita form=past negated
paradigm t-stem -tte form=bare
paradigm t-stem -t_te form=bare
paradigm t-stem -tteiru form=present
paradigm t-stem -tteita form=past
paradigm t-stem -tareru form=finite passive=only
paradigm t-stem -t_are_ru form=finite passive=only
paradigm t-stem -tareta form=finite passive=only
paradigm t-stem -t_are_ta form=finite passive=only
paradigm t-stem -taremasita form=finite passive=only
paradigm t-stem -taremashita form=finite passive=only

paradigm n-stem -nu form=present
paradigm n-stem -nda form=past
paradigm n-stem -n_da form=past
paradigm n-stem -nanai form=present negated
paradigm n-stem -na_nai form=present negated
paradigm n-stem -nanakatta form=past negated
paradigm n-stem -na_nakatta form=past negated
paradigm n-stem -na_nakat_ta form=past negated
paradigm n-stem -nimasu form=present
paradigm n-stem -ni_masu form=present
paradigm n-stem -nimasita form=past
paradigm n-stem -ni_masita form=past
paradigm n-stem -nimashita form=past
paradigm n-stem -ni_mashita form=past
paradigm n-stem -nimasen form=present negated
paradigm n-stem -nimasen_desita form=past negated
paradigm n-stem -nimasen_deshita form=past negated
paradigm n-stem -nde form=bare
paradigm n-stem -n_de form=bare
paradigm n-stem -ndeiru form=present
paradigm n-stem -ndeita form=past
paradigm n-stem -nareru form=finite passive=only
paradigm n-stem -n_are_ru form=finite passive=only
paradigm n-stem -nareta form=finite passive=only
paradigm n-stem -n_are_ta form=finite passive=only
paradigm n-stem -naremasita form=finite passive=only
paradigm n-stem -naremashita form=finite passive=only

paradigm b-stem -bu form=present
paradigm b-stem -nda form=past
paradigm b-stem -n_da form=past
paradigm b-stem -banai form=present negated
paradigm b-stem -ba_nai form=present negated
paradigm b-stem -banakatta form=past negated
paradigm b-stem -ba_nakatta form=past negated
paradigm b-stem -ba_nakat_ta form=past negated
paradigm b-stem -bimasu form=present
paradigm b-stem -bi_masu form=present
paradigm b-stem -bimasita form=past
paradigm b-stem -bi_masita form=past
paradigm b-stem -bimashita form=past
paradigm b-stem -bi_mashita form=past
paradigm b-stem -bimasen form=present negated
paradigm b-stem -bimasen_desita form=past negated
paradigm b-stem -bimasen_deshita form=past negated
paradigm b-stem -nde form=bare
paradigm b-stem -n_de form=bare
paradigm b-stem -ndeiru form=present
paradigm b-stem -ndeita form=past
paradigm b-stem -bareru form=finite passive=only
paradigm b-stem -b_are_ru form=finite passive=only
paradigm b-stem -bareta form=finite passive=only
paradigm b-stem -b_are_ta form=finite passive=only
paradigm b-stem -baremasita form=finite passive=only
paradigm b-stem -baremashita form=finite passive=only

paradigm m-stem -mu form=present
paradigm m-stem -nda form=past
paradigm m-stem -n_da form=past
paradigm m-stem -manai form=present negated
paradigm m-stem -ma_nai form=present negated
paradigm m-stem -manakatta form=past negated
paradigm m-stem -ma_nakatta form=past negated
paradigm m-stem -ma_nakat_ta form=past negated
paradigm m-stem -mimasu form=present
paradigm m-stem -mi_masu form=present
paradigm m-stem -mimasita form=past
paradigm m-stem -mi_masita form=past
paradigm m-stem -mimashita form=past
paradigm m-stem -mi_mashita form=past
paradigm m-stem -mimasen form=present negated
paradigm m-stem -mimasen_desita form=past negated
paradigm m-stem -mimasen_deshita form=past negated
paradigm m-stem -nde form=bare
paradigm m-stem -n_de form=bare
paradigm m-stem -ndeiru form=present
paradigm m-stem -ndeita form=past
paradigm m-stem -mareru form=finite passive=only
paradigm m-stem -m_are_ru form=finite passive=only
paradigm m-stem -mareta form=finite passive=only
paradigm m-stem -m_are_ta form=finite passive=only
paradigm m-stem -maremasita form=finite passive=only
paradigm m-stem -maremashita form=finite passive=only

paradigm r-stem -ru form=present
paradigm r-stem -tta form=past
paradigm r-stem -t_ta form=past
paradigm r-stem -ranai form=present negated
paradigm r-stem -ra_nai form=present negated
paradigm r-stem -ranakatta form=past negated
paradigm r-stem -ra_nakatta form=past negated
paradigm r-stem -ra_nakat_ta form=past negated
paradigm r-stem -rimasu form=present
paradigm r-stem -ri_masu form=present
paradigm r-stem -rimasita form=past
paradigm r-stem -ri_masita form=past
paradigm r-stem -rimashita form=past
paradigm r-stem -ri_mashita form=past
paradigm r-stem -rimasen form=present negated
paradigm r-stem -rimasen_desita form=past negated
paradigm r-stem -rimasen_deshita form=past negated
paradigm r-stem -tte form=bare
paradigm r-stem -t_te form=bare
paradigm r-stem -tteiru form=present
paradigm r-stem -tteita form=past
paradigm r-stem -rareru form=finite passive=only
paradigm r-stem -r_are_ru form=finite passive=only
paradigm r-stem -rareta form=finite passive=only
paradigm r-stem -r_are_ta form=finite passive=only
paradigm r-stem -raremasita form=finite passive=only
paradigm r-stem -raremashita form=finite passive=only

paradigm like-suru -uru form=present
paradigm like-suru -ita form=past
paradigm like-suru -i_ta form=past
paradigm like-suru -hita form=past
paradigm like-suru -hi_ta form=past
paradigm like-suru -inai form=present negated
paradigm like-suru -i_nai form=present negated
paradigm like-suru -hinai form=present negated
paradigm like-suru -hi_nai form=present negated
paradigm like-suru -inakatta form=past negated
paradigm like-suru -i_nakatta form=past negated
paradigm like-suru -hinakatta form=past negated
paradigm like-suru -hi_nakatta form=past negated
paradigm like-suru -i_nakat_ta form=past negated
paradigm like-suru -hi_nakat_ta form=past negated
paradigm like-suru -imasu form=present
paradigm like-suru -i_masu form=present
paradigm like-suru -himasu form=present
paradigm like-suru -hi_masu form=present
paradigm like-suru -imasita form=past
paradigm like-suru -i_masita form=past
paradigm like-suru -imashita form=past
paradigm like-suru -i_mashita form=past
paradigm like-suru -himasita form=past
paradigm like-suru -hi_masita form=past
paradigm like-suru -himashita form=past
paradigm like-suru -hi_mashita form=past
paradigm like-suru -imasen form=present negated
paradigm like-suru -himasen form=present negated
paradigm like-suru -imasen_desita form=past negated
paradigm like-suru -imasen_deshita form=past negated
paradigm like-suru -himasen_desita form=past negated
paradigm like-suru -himasen_deshita form=past negated
paradigm like-suru -ite form=bare
paradigm like-suru -i_te form=bare
paradigm like-suru -hite form=bare
paradigm like-suru -hi_te form=bare
paradigm like-suru -iteiru form=present
paradigm like-suru -iteita form=past
paradigm like-suru -hiteiru form=present
paradigm like-suru -hiteita form=past
paradigm like-suru -areru form=finite passive=only
paradigm like-suru -_are_ru form=finite passive=only
paradigm like-suru -areta form=finite passive=only
paradigm like-suru -_are_ta form=finite passive=only
paradigm like-suru -aremasita form=finite passive=only
paradigm like-suru -aremashita form=finite passive=only

paradigm like-kuru -uru form=present
paradigm like-kuru -ita form=past
paradigm like-kuru -i_ta form=past
paradigm like-kuru -onai form=present negated
paradigm like-kuru -o_nai form=present negated
paradigm like-kuru -onakatta form=past negated
paradigm like-kuru -o_nakatta form=past negated
paradigm like-kuru -o_nakat_ta form=past negated
paradigm like-kuru -imasu form=present
paradigm like-kuru -i_masu form=present
paradigm like-kuru -imasita form=past
paradigm like-kuru -i_masita form=past
paradigm like-kuru -imashita form=past
paradigm like-kuru -i_mashita form=past
paradigm like-kuru -imasen form=present negated
paradigm like-kuru -imasen_desita form=past negated
paradigm like-kuru -imasen_deshita form=past negated
paradigm like-kuru -ite form=bare
paradigm like-kuru -i_te form=bare
paradigm like-kuru -iteiru form=present
paradigm like-kuru -iteita form=past

paradigm like-iku -ku form=present
paradigm like-iku -tta form=past
paradigm like-iku -t_ta form=past
paradigm like-iku -kanai form=present negated
paradigm like-iku -ka_nai form=present negated
paradigm like-iku -kanakatta form=past negated
paradigm like-iku -ka_nakatta form=past negated
paradigm like-iku -ka_nakat_ta form=past negated
paradigm like-iku -kimasu form=present
paradigm like-iku -ki_masu form=present
paradigm like-iku -kimasita form=past
paradigm like-iku -ki_masita form=past
paradigm like-iku -kimashita form=past
paradigm like-iku -ki_mashita form=past
paradigm like-iku -kimasen form=present negated
paradigm like-iku -kimasen_desita form=past negated
paradigm like-iku -kimasen_deshita form=past negated
paradigm like-iku -tte form=bare
paradigm like-iku -t_te form=bare
paradigm like-iku -tteiru form=present
paradigm like-iku -tteita form=past

# Adjectives in -i carry tense themselves, and modify a noun as relative clauses do.
paradigm i-adjective -i form=present
paradigm i-adjective -katta form=past
paradigm i-adjective -kat_ta form=past
paradigm i-adjective -kunai form=present negated
paradigm i-adjective -ku_nai form=present negated
paradigm i-adjective -kunakatta form=past negated
paradigm i-adjective -i_desu form=present
paradigm i-adjective -katta_desu form=past

paradigm na-adjective - use=predicative
paradigm na-adjective -_na use=attributive
paradigm na-adjective -na use=attributive

# A pronoun is a D, and forms one word with its particle.
paradigm cased - case=obl
paradigm cased -_ga case=nom
paradigm cased -_o case=acc
paradigm cased -_wo case=acc
paradigm cased -_ni case=dat
paradigm topical -_wa case=nom|acc
paradigm topical -_mo case=nom|acc

paradigm addressed -
paradigm addressed -_san
paradigm addressed -_kun
paradigm addressed -_sensei

paradigm noun -
paradigm plural -tati number=pl
paradigm plural -tachi number=pl
paradigm plural -_tati number=pl
paradigm plural -_tachi number=pl
