import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TIER_ROLES, type TierUse, writeRole } from '#core/formats';
import { CommitInput } from '#renderer/ui/CommitInput.js';
import { Button, Section, Select } from '#renderer/ui/controls.js';
import styles from './exchange.module.css';

type Roles = Readonly<Record<string, string>>;

interface Props {
  /** Undefined while there is no result. */
  readonly tiers: readonly TierUse[] | undefined;
  /** What the user has chosen. The rest is guessed. */
  readonly roles: Roles | undefined;
  readonly onChange: (roles: Roles | undefined) => void;
}

/** What each tier of a file was taken for, to be changed. A choice that is refused leaves the list, so that it can be undone. */
export function TierRoles({ tiers: given, roles, onChange }: Props): ReactNode {
  const { t } = useTranslation('exchange');
  const [last, setLast] = useState(given);
  if (given && given !== last) setLast(given);
  const tiers = given ?? (roles && last);
  if (!tiers?.length) return null;

  const reset = roles && (
    <Button look="quiet" onClick={() => onChange(undefined)}>
      {t('guessAgain')}
    </Button>
  );
  return (
    <Section title={t('tiers', { count: tiers.length })} aside={reset}>
      <ul className={styles.tiers}>
        {tiers.map((tier, place) => (
          <TierRow
            key={place}
            tier={tier}
            chosen={roles && Object.hasOwn(roles, tier.name) ? roles[tier.name] : undefined}
            onChoose={(role) => onChange({ ...roles, [tier.name]: role })}
          />
        ))}
      </ul>
    </Section>
  );
}

function TierRow(props: {
  tier: TierUse;
  chosen: string | undefined;
  onChoose: (role: string) => void;
}): ReactNode {
  const { t } = useTranslation('exchange');
  const { tier, chosen = writeRole(tier), onChoose } = props;
  const { name, parent, labelCount, sample } = tier;
  const [role = tier.role, language = tier.language ?? ''] = chosen.split(':');
  const about = [parent && t('underTier', { parent }), t('labels', { count: labelCount })]
    .filter(Boolean)
    .join(', ');
  return (
    <li data-unused={role === 'none' || role === 'phones'}>
      <div title={`${name} (${about})\n${sample}`}>
        <p className="clipped">
          <strong>{name}</strong> <span className="muted">{about}</span>
        </p>
        <p className="clipped muted" dir="auto">
          {sample}
        </p>
      </div>
      {role === 'translation' && (
        <CommitInput
          value={language}
          aria-label={t('languageOfTier', { name })}
          title={t('languageOfTier', { name })}
          onCommit={(code) => onChoose(writeRole({ role, language: code.trim() }))}
        />
      )}
      <Select
        aria-label={t('roleOfTier', { name })}
        value={role}
        options={TIER_ROLES.map((value) => ({ value, label: t(`role.${value}`) }))}
        onChange={onChoose}
      />
    </li>
  );
}
