import { CircleAlert, Info, Unplug, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dismissNotice, useNotices } from '#renderer/shell/notices.js';
import { useConnection } from '#renderer/shell/remote.js';
import { Button, ICON_PX, IconButton } from '#renderer/ui/controls.js';
import styles from './window.module.css';

export function Notices(): ReactNode {
  const { t } = useTranslation('window');
  const notices = useNotices((state) => state.notices);
  const { isConnected } = useConnection();
  return (
    <section className={styles.notices} aria-label={t('notices')} data-region="notices">
      {!isConnected && (
        <div className={styles.notice} data-tone="error" role="alert">
          <Unplug size={ICON_PX} aria-hidden />
          <p>{t('disconnected')}</p>
        </div>
      )}
      {notices.map(({ id, text, tone, offers = [] }) => (
        <div key={id} className={styles.notice} data-tone={tone} role="alert">
          {tone === 'error' ? (
            <CircleAlert size={ICON_PX} aria-hidden />
          ) : (
            <Info size={ICON_PX} aria-hidden />
          )}
          <p>{text}</p>
          {offers.map(({ label, run }) => (
            <Button
              key={label}
              onClick={() => {
                dismissNotice(id);
                run();
              }}
            >
              {label}
            </Button>
          ))}
          <IconButton icon={X} label={t('dismiss')} onClick={() => dismissNotice(id)} />
        </div>
      ))}
    </section>
  );
}
